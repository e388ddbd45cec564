<script setup lang="ts">
import type { Values } from '@planfront/review';
import { fixed, headingOf } from '@planfront/review/words';
import type { PeerView } from '@planfront/service/client';
import { computed } from 'vue';
import { shownValue } from '../../../lib/numbers';
import { useCohort } from '../../../stores/cohort';
import { useShell } from '../../../stores/shell';

defineProps<{ peers: readonly PeerView[]; own?: Values }>();
const [cohort, shell] = [useCohort(), useShell()];
const variables = computed(() => cohort.overview!.protocol.variables);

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
            <th class="number">Weight</th>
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
          <tr v-if="own" class="muted">
            <th scope="row" colspan="2">This plan</th>
            <td v-for="variable in variables" :key="variable.key" class="number">
              {{ shownValue(own, variable) }}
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
