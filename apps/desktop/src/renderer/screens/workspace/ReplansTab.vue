<script setup lang="ts">
import { History } from '@lucide/vue';
import { count, fixed, formatScore, formatValue, headingOf, inSentence } from '@planfront/present/words';
import { computed } from 'vue';
import EmptyState from '../../components/EmptyState.vue';
import NoteBox from '../../components/NoteBox.vue';
import { shownValue } from '../../lib/numbers';
import { useAnswer } from '../../lib/task';
import { useCohort } from '../../stores/cohort';

const cohort = useCohort();
const { answer, task } = useAnswer('replans', () => cohort.current);
const input = computed(() => cohort.words!.input);
const hasLimited = computed(() =>
  answer.value?.replans.some(
    ({ before, after }) => before.assessed?.ceilingLimited || after.assessed?.ceilingLimited,
  ),
);
const others = computed(() =>
  cohort.overview!.protocol.variables.filter(({ key }) => key !== input.value.key),
);
</script>

<template>
  <section class="replans stack scroll" aria-label="Replans">
    <NoteBox v-if="task.failure" tone="error">{{ task.failure.message }}</NoteBox>
    <EmptyState v-else-if="answer?.total === 0" :icon="History" title="No replans yet">
      Add a replan to the cohort, select it and choose "Link to original"; or give your spreadsheet a column
      "Replan of". Its original then leaves the shortlist.
    </EmptyState>
    <template v-else-if="answer">
      <div>
        <h2>{{ count(answer.total, 'replan') }}, before and after</h2>
        <p class="muted">Predicted is what the cohort showed to be attainable without any of its replans.</p>
      </div>
      <div class="card padded">
        <table>
          <thead>
            <tr>
              <th>Plan</th>
              <th class="number">{{ headingOf(input) }}</th>
              <th class="number">{{ headingOf({ ...input, label: 'Predicted' }) }}</th>
              <th v-for="variable in others" :key="variable.key" class="number">{{ headingOf(variable) }}</th>
              <th class="number">Score</th>
              <th class="number">Uncertainty needed (%)</th>
            </tr>
          </thead>
          <tbody
            v-for="{ before, after, predicted, needsMoreUncertainty, sentence } in answer.replans"
            :key="after.id"
          >
            <tr v-for="side in [before, after]" :key="side.id">
              <th scope="row">
                <span class="when muted">{{ side === before ? 'Before' : 'After' }}</span>
                <button
                  class="link"
                  :aria-pressed="side.id === cohort.selected"
                  @click="cohort.selected = side.id"
                >
                  {{ side.id }}
                </button>
              </th>
              <td class="number" :class="{ result: side === after }">{{ shownValue(side.values, input) }}</td>
              <td class="number">
                {{ side === before ? '' : predicted === null ? '–' : formatValue(predicted, input) }}
              </td>
              <td v-for="variable in others" :key="variable.key" class="number">
                {{ shownValue(side.values, variable) }}
              </td>
              <td class="number">{{ side.assessed ? formatScore(side.assessed.score) : '–' }}</td>
              <td class="number">
                <span v-if="side.assessed?.ceilingLimited" class="muted">† </span
                >{{ side.assessed ? fixed(side.assessed.uncertainty, 2) : '–' }}
              </td>
            </tr>
            <tr v-if="needsMoreUncertainty">
              <td :colspan="others.length + 5">
                <NoteBox tone="warning">{{ sentence }}</NoteBox>
              </td>
            </tr>
          </tbody>
        </table>
      </div>
      <p v-if="hasLimited" class="small muted">† Says nothing about {{ inSentence(input.label) }}.</p>
      <p v-if="answer.total > answer.replans.length" class="muted">
        These are the first {{ answer.replans.length }}. The report has them all.
      </p>
    </template>
  </section>
</template>

<style scoped>
.replans {
  padding: var(--space-4);
}
tbody {
  border-top: 1px solid var(--rule);
}
tbody :is(th, td) {
  padding-block: 2px;
  border: 0;
}
tbody tr:first-child > * {
  padding-top: var(--space-3);
}
tbody:not(:last-child) tr:last-child > * {
  padding-bottom: var(--space-3);
}
.when {
  display: inline-block;
  width: 56px;
  font-weight: 400;
}
.result,
button.link[aria-pressed='true'] {
  font-weight: 650;
}
</style>
