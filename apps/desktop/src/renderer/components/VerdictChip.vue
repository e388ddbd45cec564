<script setup lang="ts">
import { Circle, Diamond, History, Square, Triangle } from '@lucide/vue';
import { GROUP_LABELS } from '@planfront/present/words';
import type { Group } from '@planfront/service/client';

defineProps<{ verdict: Group }>();

/** The shapes that the charts use. */
const SHAPES = { replan: Square, review: Triangle, none: Circle, unassessed: Diamond, superseded: History };
</script>

<template>
  <span class="chip verdict" :class="verdict">
    <component
      :is="SHAPES[verdict]"
      :fill="verdict === 'replan' || verdict === 'review' ? 'currentColor' : 'none'"
    />
    {{ GROUP_LABELS[verdict] }}
  </span>
</template>

<style scoped>
.verdict {
  gap: 6px;
  padding: 2px var(--space-2);
  font-size: var(--text);
  font-weight: 600;
}
</style>
