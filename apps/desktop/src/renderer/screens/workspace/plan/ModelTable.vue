<script setup lang="ts">
import type { PlanDetail } from '@planfront/service/client';
import { useCohort } from '../../../stores/cohort';

/** By the row's label. */
export type ModelRows = Record<string, (model: PlanDetail['models'][number]) => string>;

defineProps<{ models: PlanDetail['models']; rows: ModelRows }>();
const cohort = useCohort();
</script>

<template>
  <table>
    <thead v-if="models.length > 1">
      <tr>
        <td />
        <th v-for="{ withOverlap } in models" :key="String(withOverlap)" class="number">
          {{ withOverlap ? 'Allowing for' : 'Ignoring' }} {{ cohort.words?.anatomy }}
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(text, label) in rows" :key="label">
        <th scope="row" class="muted">{{ label }}</th>
        <td v-for="model in models" :key="String(model.withOverlap)" class="number">{{ text(model) }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
tbody th {
  font-weight: 400;
}
td.number {
  white-space: normal;
  overflow-wrap: anywhere;
}
</style>
