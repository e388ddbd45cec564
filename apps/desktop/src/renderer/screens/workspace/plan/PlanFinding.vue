<script setup lang="ts">
import { ArrowRight } from '@lucide/vue';
import { count, formatQuantity, formatUncertainty, formatValue, listOf } from '@planfront/present/words';
import type { PlanDetail } from '@planfront/service/client';
import { computed } from 'vue';
import DoseSentence from '../../../components/DoseSentence.vue';
import NoteBox from '../../../components/NoteBox.vue';
import { shownValue } from '../../../lib/numbers';
import { applyRemedy } from '../../../lib/remedies';
import { useCohort } from '../../../stores/cohort';

const props = defineProps<{ detail: PlanDetail }>();
const cohort = useCohort();

const input = computed(() => cohort.words!.input);
const now = computed(() => props.detail.plan.values[input.value.key]!);
const target = computed(() => props.detail.targets[input.value.key]!);
const isUnmatched = computed(() => props.detail.flags.some(({ flag }) => flag === 'unmatched'));
const dependents = computed(() => {
  const { total, first } = props.detail.dependents!;
  return total === 0
    ? 'No verdict depends on it.'
    : `${count(total, 'verdict depends', 'verdicts depend')} on it: ${listOf(total > first.length ? [...first, `${total - first.length} more`] : first, 20)}.`;
});
const corrections = computed(() =>
  cohort.overview!.protocol.variables.flatMap((variable) => {
    const imported = props.detail.plan.uncorrected?.[variable.key];
    return imported === undefined
      ? []
      : `${variable.label} was ${imported === null ? 'missing' : formatQuantity(imported, variable)} in the import.`;
  }),
);
</script>

<template>
  <div class="stack">
    <dl v-if="isUnmatched" class="figures wrap">
      <div v-for="variable in cohort.overview!.protocol.variables" :key="variable.key">
        <dt class="clip">{{ variable.label }}</dt>
        <dd>
          {{ shownValue(detail.plan.values, variable) }} <small>{{ variable.unit }}</small>
        </dd>
      </div>
    </dl>
    <dl v-else-if="target !== undefined" class="figures">
      <div>
        <dt class="clip">{{ input.label }}</dt>
        <dd>
          {{ formatValue(now, input) }} <small>{{ input.unit }}</small><ArrowRight class="muted arrow" />
        </dd>
      </div>
      <div>
        <dt>Attainable</dt>
        <dd class="target">
          {{ formatValue(target, input) }} <small>{{ input.unit }}</small>
        </dd>
      </div>
      <div>
        <dt>Uncertainty needed</dt>
        <dd>
          <small v-if="detail.ceilingLimited">† </small
          >{{ formatUncertainty(detail.minUncertainty).split(' ')[0] }} <small>%</small>
        </dd>
      </div>
    </dl>
    <p class="sentence"><DoseSentence :text="detail.sentences.comparison" /></p>
    <p v-if="detail.sentences.uncertainty" class="muted">
      <DoseSentence :text="detail.sentences.uncertainty" />
    </p>
    <NoteBox v-if="detail.sentences.outside" tone="warning"
      ><DoseSentence :text="detail.sentences.outside"
    /></NoteBox>
    <NoteBox v-if="detail.sentences.anatomy" tone="info">{{ detail.sentences.anatomy }}</NoteBox>
    <NoteBox v-for="{ flag, label, message, remedies } in detail.flags" :key="flag" tone="warning">
      <strong>{{ label }}.</strong> <DoseSentence :text="message" />
      <template v-if="flag === 'suspect-benchmark' && detail.dependents">{{ dependents }}</template>
      <template v-if="detail.rank !== null" #actions>
        <button
          v-for="remedy in remedies"
          :key="remedy.label"
          class="compact"
          @click="applyRemedy(remedy.action, detail.plan)"
        >
          {{ remedy.label }}
        </button>
      </template>
    </NoteBox>
    <NoteBox v-if="detail.plan.leftOut !== undefined && detail.rank !== null" tone="info">
      <strong>Left out.</strong> It is still scored, but no plan is compared with it. Reason:
      {{ detail.plan.leftOut }}
      <template #actions>
        <button class="compact" @click="cohort.edit({ kind: 'leave-out', id: detail.plan.id, reason: null })">
          Put it back
        </button>
      </template>
    </NoteBox>
    <NoteBox v-if="corrections.length" tone="info"
      ><strong>Corrected.</strong> {{ corrections.join(' ') }}</NoteBox
    >
  </div>
</template>

<style scoped>
.figures {
  display: flex;
  align-items: flex-end;
  gap: var(--space-3);
}
.figures > div {
  min-width: 0;
}
.figures.wrap {
  flex-wrap: wrap;
  column-gap: var(--space-5);
}
.figures:not(.wrap) > :last-child {
  margin-left: auto;
  text-align: right;
}
dt {
  color: var(--muted);
  font-size: var(--text-small);
}
dd {
  font-size: 24px;
  font-weight: 600;
  letter-spacing: -0.02em;
  line-height: 1.2;
  white-space: nowrap;
}
small {
  color: var(--muted);
  font-size: var(--text);
  font-weight: 500;
  letter-spacing: 0;
}
.arrow {
  margin-left: var(--space-3);
}
.target {
  color: var(--accent);
}
.sentence {
  font-size: 14.5px;
}
</style>
