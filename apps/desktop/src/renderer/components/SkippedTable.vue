<script setup lang="ts">
import type { Skipped } from '@planfront/cohort';
import { count } from '@planfront/present/words';
import type { Excerpt } from '@planfront/service/client';

const props = defineProps<{ skipped: Excerpt<Skipped>; isOneFile?: boolean }>();

function placeOf({ file, sheet, row }: Skipped): string {
  if (props.isOneFile && row !== null) return `Row ${row}`;
  return `${row === null ? file : `Row ${row} of ${file}`}${sheet ? `, sheet ${sheet}` : ''}`;
}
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
      <tr v-for="(entry, index) in skipped.first" :key="index">
        <th scope="row">
          <span class="part">{{ entry.id ?? '–' }}</span>
        </th>
        <td class="muted">
          <span class="part">{{ placeOf(entry) }}</span>
        </td>
        <td class="reason">{{ entry.reason }}</td>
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
/* As wide as its text, up to a limit. Long IDs often differ only in their ends, so they wrap and are never cut. */
.part {
  display: block;
  width: max-content;
  min-width: 64px;
  max-width: min(22vw, 280px);
}
.reason {
  width: 100%;
}
</style>
