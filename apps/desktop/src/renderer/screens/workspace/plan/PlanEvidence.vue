<script setup lang="ts">
import {
  fixed,
  formatQuantity,
  formatScore,
  formatUncertainty,
  GROUP_LABELS,
  groupInModel,
  listOf,
} from '@planfront/present/words';
import type { PlanDetail } from '@planfront/service/client';
import { computed } from 'vue';
import ChartFigure from '../../../charts/ChartFigure.vue';
import { useCohort } from '../../../stores/cohort';
import ModelTable, { type ModelRows } from './ModelTable.vue';
import PeerTable from './PeerTable.vue';

defineProps<{ detail: PlanDetail }>();
const cohort = useCohort();

const plain = computed((): ModelRows => {
  const { input } = cohort.words!;
  const assessed =
    (text: ModelRows[string]): ModelRows[string] =>
    (model) =>
      model.position === 'unmatched' ? '–' : text(model);
  return {
    Verdict: (model) => GROUP_LABELS[groupInModel(model.verdict, model)],
    Attainable: assessed(({ targets }) => formatQuantity(targets[input.key] ?? NaN, input)),
    'Uncertainty needed': assessed(({ minUncertainty }) => formatUncertainty(minUncertainty)),
    'Score (1 is best)': assessed(({ score }) => formatScore(score)),
  };
});

const TECHNICAL: ModelRows = {
  'Efficiency score θ': ({ score }) => fixed(score, 6),
  'Minimum uncertainty σ*': ({ minUncertainty }) => fixed(minUncertainty, 6),
  Status: ({ status }) => status,
  'Ceiling-limited': ({ ceilingLimited }) => (ceilingLimited ? 'yes' : 'no'),
  'Super-efficiency': ({ superEfficiency }) =>
    superEfficiency === null ? 'infeasible' : fixed(superEfficiency, 6),
  'DEA distance': ({ facet }) => (facet?.deaDistance ? fixed(facet.deaDistance, 4) : '–'),
  'Facet through': ({ facet }) => listOf(facet?.members ?? [], 4) || '–',
};
</script>

<template>
  <section v-if="detail.replans.length" class="stack tight">
    <h3>Replanning</h3>
    <p v-for="{ before, after, sentence } in detail.replans" :key="after.id">
      <template v-if="after.id === detail.plan.id"
        >A replan of
        <button class="link" @click="cohort.selected = before.id">{{ before.id }}</button>.</template
      >
      <template v-else
        >Replanned as
        <button class="link" @click="cohort.selected = after.id">{{ after.id }}</button>.</template
      >
      {{ sentence }}
    </p>
  </section>
  <PeerTable v-if="detail.peers.length" :peers="detail.peers" :own="detail.plan.values" />
  <ChartFigure v-if="detail.dvh" :spec="detail.dvh" height="260px" />
  <section class="stack tight">
    <h3>{{ detail.models.length > 1 ? `With and without ${cohort.words?.anatomy}` : 'Result' }}</h3>
    <ModelTable :models="detail.models" :rows="plain" />
  </section>
  <ChartFigure v-if="detail.scoreCurve" :spec="detail.scoreCurve" height="240px" />
  <details>
    <summary>Details for the physicist</summary>
    <ModelTable :models="detail.models" :rows="TECHNICAL" />
  </details>
</template>
