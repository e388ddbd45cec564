<script setup lang="ts">
import type { ChartSpec } from '@planfront/present';
import {
  compared,
  fixed,
  formatQuantity,
  formatScore,
  formatUncertainty,
  GROUP_LABELS,
  grouped,
  groupInModel,
  inSentence,
  listOf,
} from '@planfront/present/words';
import type { PlanDetail } from '@planfront/service/client';
import { computed } from 'vue';
import ChartFigure from '../../../charts/ChartFigure.vue';
import DoseSentence from '../../../components/DoseSentence.vue';
import { useCohort } from '../../../stores/cohort';
import PeerTable from './PeerTable.vue';

type Cell = (model: PlanDetail['models'][number]) => string;

defineProps<{ detail: PlanDetail; frontier?: ChartSpec | null }>();
const cohort = useCohort();
const isOpen = defineModel<boolean>('open', { default: false });

const rows = computed((): [label: string, Cell][] => {
  const { protocol } = cohort.overview!;
  const assessed =
    (text: Cell): Cell =>
    (model) =>
      model.position === 'unmatched' ? '–' : text(model);
  return [
    ['Verdict', (model) => GROUP_LABELS[groupInModel(model.verdict, model)]],
    ...compared(protocol, 'input').map((input): [string, Cell] => [
      `Best ${inSentence(input.label)}`,
      assessed(({ targets }) => formatQuantity(targets[input.key]!, input)),
    ]),
    ['Score (1 is best)', assessed(({ score }) => formatScore(score))],
    [
      'Uncertainty needed',
      assessed(
        ({ minUncertainty, ceilingLimited }) =>
          `${ceilingLimited ? '† ' : ''}${formatUncertainty(minUncertainty)}`,
      ),
    ],
    [`Status at ${protocol.maxUncertainty} %`, ({ status }) => status],
    ['Efficiency θ', ({ score }) => fixed(score, 6)],
    ['Least uncertainty σ*', ({ minUncertainty }) => fixed(minUncertainty, 6)],
    [
      'Super-efficiency',
      ({ superEfficiency }) => (superEfficiency === null ? 'infeasible' : fixed(superEfficiency, 6)),
    ],
    ['DEA distance', ({ facet }) => (facet?.deaDistance ? fixed(facet.deaDistance, 4) : '–')],
    ['Facet through', ({ facet }) => listOf(facet?.members ?? [], 4) || '–'],
  ];
});
</script>

<template>
  <details :open="isOpen" @toggle="isOpen = ($event.target as HTMLDetailsElement).open">
    <summary>For the physicist</summary>
    <div v-if="isOpen && !detail.isBrief" class="stack whole">
      <p>
        <DoseSentence :text="detail.sentences.paper" />
        {{
          detail.rank === null
            ? ''
            : `In order of uncertainty needed, its rank is ${grouped(detail.rank)} of ${grouped(cohort.overview!.plans)}.`
        }}
      </p>
      <div class="stack tight">
        <table aria-label="Frontier analysis">
          <thead v-if="detail.models.length > 1">
            <tr>
              <td />
              <th v-for="{ withOverlap } in detail.models" :key="String(withOverlap)" class="number">
                {{ withOverlap ? 'Allowing for' : 'Ignoring' }} {{ cohort.words?.anatomy }}
              </th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="[label, text] in rows" :key="label">
              <th scope="row" class="muted">{{ label }}</th>
              <td v-for="model in detail.models" :key="String(model.withOverlap)" class="number">
                {{ text(model) }}
              </td>
            </tr>
          </tbody>
        </table>
        <p v-if="detail.models.some(({ ceilingLimited }) => ceilingLimited)" class="small muted">
          † Set by {{ cohort.words?.coverage ?? 'its other values' }} alone, however high the organ's dose.
        </p>
      </div>
      <PeerTable v-if="detail.peers.length" :peers="detail.peers" :own="detail.plan.values" />
      <ChartFigure v-if="detail.scoreCurve" :spec="detail.scoreCurve" height="240px" />
      <ChartFigure v-if="frontier" :spec="frontier" height="340px" />
    </div>
  </details>
</template>

<style scoped>
.whole {
  gap: var(--space-4);
  padding-bottom: var(--space-2);
}
tbody th {
  width: 40%;
  font-weight: 400;
}
td.number {
  white-space: normal;
  overflow-wrap: anywhere;
}
</style>
