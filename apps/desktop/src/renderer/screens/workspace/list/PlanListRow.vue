<script setup lang="ts">
import { Check, Flag, MessageSquareText, RotateCcw } from '@lucide/vue';
import type { Variable } from '@planfront/cohort';
import { DECISION_LABELS, fixed, FLAG_LABELS, formatValue } from '@planfront/present/words';
import type { PlanRow } from '@planfront/service/client';
import { shownValue } from '../../../lib/numbers';

defineProps<{ row: PlanRow; input: Variable; others: readonly Variable[] }>();
</script>

<template>
  <div class="plan" role="row">
    <div class="who" role="rowheader">
      <div class="row">
        <strong class="clip id" :title="row.id">{{ row.id }}</strong>
        <span v-for="flag in row.flags.filter((each) => each !== 'unmatched')" :key="flag" class="chip review"
          ><Flag /> {{ FLAG_LABELS[flag] }}</span
        >
        <span v-if="row.isLeftOut" class="chip">Left out</span>
        <span v-if="row.isCorrected" class="chip">Corrected</span>
      </div>
      <div class="clip small muted" :title="row.reason">{{ row.reason }}</div>
    </div>
    <div class="number" role="gridcell">{{ shownValue(row.values, input) }}</div>
    <div class="number" role="gridcell">
      {{ row.assessed ? formatValue(row.assessed.attainable, input) : '–' }}
    </div>
    <div class="number" :class="{ gain: row.verdict !== 'none' }" role="gridcell">
      {{ row.assessed ? formatValue(row.assessed.gain, input) : '–' }}
    </div>
    <div v-for="variable in others" :key="variable.key" class="number other" role="gridcell">
      {{ shownValue(row.values, variable) }}
    </div>
    <div class="number" role="gridcell">
      <span v-if="row.ceilingLimited" class="muted dagger">†</span
      >{{ row.assessed ? fixed(row.assessed.uncertainty, 2) : '–' }}
    </div>
    <div class="row decision" role="gridcell">
      <span
        v-if="row.decision && row.decision.choice !== 'undecided'"
        class="chip"
        :class="row.decision.choice === 'replan' ? 'replan' : 'good'"
      >
        <component :is="row.decision.choice === 'replan' ? RotateCcw : Check" />
        {{ DECISION_LABELS[row.decision.choice] }}
      </span>
      <span v-else class="muted">–</span>
      <MessageSquareText
        v-if="row.decision?.note"
        class="muted has-note"
        role="img"
        :aria-hidden="false"
        aria-label="Has a note"
      />
    </div>
  </div>
</template>

<style scoped>
.plan {
  display: grid;
  grid-template-columns: var(--columns);
  align-items: center;
  height: var(--row-height);
  border-bottom: 1px solid var(--rule);
  cursor: pointer;
}
.plan:hover {
  background: var(--hover);
}
.plan[aria-selected='true'] {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}
.who {
  min-width: 0;
  padding-left: var(--space-4);
  overflow: hidden;
  line-height: 1.35;
}
.who .row {
  gap: 6px;
}
.id {
  flex-shrink: 0;
  max-width: 100%;
}
.id:not(:only-child) {
  max-width: 50%;
}
.number {
  padding-right: 9px;
}
.dagger {
  margin-right: var(--space-1);
}
.gain {
  font-weight: 650;
}
.decision {
  gap: 5px;
  padding-left: var(--space-4);
}
svg.lucide.has-note {
  width: 13px;
  height: 13px;
}
</style>
