<script setup lang="ts">
import { CircleAlert, CircleCheck, CircleHelp, Info, TriangleAlert } from '@lucide/vue';

defineProps<{ tone: keyof typeof ICONS }>();
const ICONS = {
  info: Info,
  good: CircleCheck,
  warning: TriangleAlert,
  question: CircleHelp,
  error: CircleAlert,
};
</script>

<template>
  <div class="note" :class="tone" :role="tone === 'error' ? 'alert' : undefined">
    <component :is="ICONS[tone]" class="sign" />
    <div class="body">
      <div class="text"><slot /></div>
      <div v-if="$slots.actions" class="row wrap"><slot name="actions" /></div>
    </div>
  </div>
</template>

<style scoped>
.note {
  --tone: var(--accent);
  --soft: var(--accent-soft);
  display: flex;
  gap: var(--space-2);
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius);
  background: var(--soft);
}
.good {
  --tone: var(--good);
  --soft: var(--good-soft);
}
.warning,
.question {
  --tone: var(--review);
  --soft: var(--review-soft);
}
.error {
  --tone: var(--replan);
  --soft: var(--replan-soft);
}
.sign {
  margin-top: 2px;
  color: var(--tone);
}
/* The first line of text is level with the buttons beside it. */
.note:has(.row) .sign {
  margin-top: 5px;
}
.note:has(.row) .text {
  align-self: flex-start;
  padding-top: 3px;
}
.body {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  align-items: center;
  gap: var(--space-2) var(--space-3);
  min-width: 0;
}
.text {
  flex: 1 1 280px;
  min-width: 0;
  overflow-wrap: anywhere;
}
</style>
