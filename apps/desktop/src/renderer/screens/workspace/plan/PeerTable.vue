<script setup lang="ts">
import type { Values } from '@planfront/cohort';
import { fixed, headingOf } from '@planfront/present/words';
import type { PeerView } from '@planfront/service/client';
import { computed } from 'vue';
import { shownValue } from '../../../lib/numbers';
import { useCohort } from '../../../stores/cohort';
import { useShell } from '../../../stores/shell';

const props = defineProps<{ peers: readonly PeerView[]; own?: Values }>();
const [cohort, shell] = [useCohort(), useShell()];
const variables = computed(() => cohort.overview!.protocol.variables);

const mix = computed(() =>
  Object.fromEntries(
    variables.value
      .filter(({ key }) => props.peers.every(({ values }) => key in values))
      .map(({ key }) => [
        key,
        props.peers.reduce((sum, { weight, values }) => sum + weight * values[key]!, 0),
      ]),
  ),
);
const totals = computed(() => [
  ...(props.peers.length > 1 ? [{ label: 'Their mix', values: mix.value }] : []),
  ...(props.own ? [{ label: 'This plan', values: props.own }] : []),
]);

function show(id: string): void {
  cohort.selected = id;
  if (shell.tab === 'check') shell.tab = 'priorities';
}
</script>

<template>
  <section class="stack tight">
    <h3>The plans that show it can be done</h3>
    <div class="scroll">
      <table aria-label="Comparable plans">
        <thead>
          <tr>
            <th>Plan</th>
            <th class="number">Share</th>
            <th v-for="variable in variables" :key="variable.key" class="number">
              {{ headingOf(variable) }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ id, weight, values } in peers" :key="id">
            <th scope="row">
              <button class="link" @click="show(id)">{{ id }}</button>
            </th>
            <td class="number">{{ weight < 0.005 ? '< 1' : fixed(100 * weight, 0) }} %</td>
            <td v-for="variable in variables" :key="variable.key" class="number">
              {{ shownValue(values, variable) }}
            </td>
          </tr>
          <tr v-for="{ label, values } in totals" :key="label" :class="{ muted: values === own }">
            <th scope="row" colspan="2">{{ label }}</th>
            <td v-for="variable in variables" :key="variable.key" class="number">
              {{ shownValue(values, variable) }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </section>
</template>

<style scoped>
th:first-child {
  min-width: 72px;
}
</style>
