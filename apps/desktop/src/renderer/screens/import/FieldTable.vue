<script setup lang="ts">
import type { FieldView, TableChoices, TableView } from '@planfront/service/client';

const props = defineProps<{ table: TableView; fields: readonly FieldView[] }>();
const emit = defineEmits<{ choose: [changes: TableChoices] }>();

function choose(choice: 'columns' | 'units', key: string, { target }: Event): void {
  emit('choose', {
    [choice]: { [key]: (target as HTMLSelectElement).value || null },
  });
}

/** A column that is not one of the headings, such as an ID of two parts, must still be shown as chosen. */
function columnsFor({ column }: FieldView): readonly string[] {
  return column === null || props.table.headings.includes(column)
    ? props.table.headings
    : [column, ...props.table.headings];
}

function emptyLabel({ kind, key, required }: FieldView): string {
  if (kind === 'id' && !props.table.questions.some((question) => question.key === key)) return 'Row numbers';
  return required ? 'Choose…' : 'None';
}
</script>

<template>
  <table>
    <thead>
      <tr>
        <th class="what">Planfront needs</th>
        <th class="column">From the column</th>
        <th class="unit">In the unit</th>
        <th>Why</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="field in fields" :key="field.key">
        <th scope="row">{{ field.label }}</th>
        <td>
          <select
            :value="field.column ?? ''"
            :aria-label="`Column for ${field.label}`"
            @change="choose('columns', field.key, $event)"
          >
            <option value="" :disabled="field.required">{{ emptyLabel(field) }}</option>
            <option
              v-for="heading in columnsFor(field)"
              :key="heading"
              :value="heading"
              :disabled="table.personalHeadings.includes(heading)"
            >
              {{ heading }}
            </option>
          </select>
        </td>
        <td>
          <select
            v-if="field.units.length && field.column !== null"
            :value="field.unit ?? ''"
            :aria-label="`Unit of ${field.label}`"
            @change="choose('units', field.key, $event)"
          >
            <option v-if="field.unit === null" value="" disabled>Choose…</option>
            <option v-for="{ value, label } in field.units" :key="value" :value="value">{{ label }}</option>
          </select>
        </td>
        <td class="muted why">{{ field.why }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  table-layout: fixed;
}
.what {
  width: 14%;
}
.column {
  width: 26%;
}
.unit {
  width: 17%;
}
select {
  width: 100%;
}
.why {
  overflow-wrap: anywhere;
}
</style>
