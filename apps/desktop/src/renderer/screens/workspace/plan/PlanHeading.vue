<script setup lang="ts">
import type { PlanDetail } from '@planfront/service/client';
import VerdictChip from '../../../components/VerdictChip.vue';

defineProps<{ detail: PlanDetail; facts: string }>();
</script>

<template>
  <div>
    <div class="row">
      <h2 class="clip" :title="detail.plan.id">{{ detail.plan.id }}</h2>
      <VerdictChip :verdict="detail.group" />
      <span class="grow" />
      <slot />
    </div>
    <p class="small muted clip">{{ facts }}</p>
  </div>
</template>

<style scoped>
h2 {
  font-size: var(--text-title);
}
</style>
