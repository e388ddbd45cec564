<script setup lang="ts">
import { signature } from '../lib/signature';
import { useCohort } from '../stores/cohort';

/** The report on record that is open; null for a new one. */
const opened = defineModel<string | null>({ required: true });
const cohort = useCohort();
</script>

<template>
  <details v-if="cohort.overview?.reports.length">
    <summary>On record ({{ cohort.overview.reports.length }})</summary>
    <ul class="stack tight" aria-label="Reports on record">
      <li v-for="report in cohort.overview.reports" :key="report.id">
        <button type="button" :aria-pressed="report.id === opened" @click="opened = report.id">
          <strong>{{ report.period ? `Plans ${report.period}` : 'Whole cohort' }}</strong>
          <span class="small">{{ signature(report) }}</span>
          <span class="small muted">Fingerprint {{ report.fingerprint }}</span>
        </button>
      </li>
    </ul>
  </details>
</template>

<style scoped>
button {
  flex-direction: column;
  align-items: start;
  gap: 0;
  width: 100%;
  padding: 6px var(--space-2);
  border-color: var(--rule);
  font-weight: 400;
  text-align: left;
  white-space: normal;
  overflow-wrap: anywhere;
}
button[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}
</style>
