<script setup lang="ts">
import type { Skipped } from '@planfront/cohort';
import { count } from '@planfront/present/words';
import type { Some } from '@planfront/service/client';

defineProps<{ skipped: Some<Skipped> }>();
</script>

<template>
  <table aria-label="Set aside">
    <thead>
      <tr>
        <th>Plan</th>
        <th>Where</th>
        <th>Why</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="({ id, file, sheet, row, reason }, index) in skipped.first" :key="index">
        <th scope="row">{{ id ?? '–' }}</th>
        <td class="muted">
          {{ row === null ? file : `Row ${row} of ${file}` }}{{ sheet ? `, sheet ${sheet}` : '' }}
        </td>
        <td>{{ reason }}</td>
      </tr>
    </tbody>
  </table>
  <p v-if="skipped.total > skipped.first.length" class="muted">
    And {{ count(skipped.total - skipped.first.length, 'more', 'more') }}. The exported workbook lists them
    all.
  </p>
</template>

<style scoped>
tbody :is(th, td) {
  vertical-align: top;
  overflow-wrap: anywhere;
}
th:first-child {
  width: 14%;
}
th:nth-child(2) {
  width: 26%;
}
</style>
