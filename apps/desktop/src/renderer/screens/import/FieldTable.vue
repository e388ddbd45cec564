<script setup lang="ts">
import type { FieldView, QuestionView, TableChoices, TableView } from '@planfront/service/client';
import { useImporting } from '../../stores/importing';

const props = defineProps<{ table: TableView; fields: readonly FieldView[] }>();
const emit = defineEmits<{ choose: [changes: TableChoices] }>();
const importing = useImporting();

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

function questionOn({ key }: FieldView, choice: 'columns' | 'units'): QuestionView | undefined {
  return props.table.questions.find((question) => question.key === key && question.choice === choice);
}

function emptyLabel(field: FieldView): string {
  if (questionOn(field, 'columns')) return 'Choose…';
  return field.kind === 'id' ? 'Row numbers' : 'None';
}

/** A question that stands above the table is not said again. */
function why(field: FieldView): string {
  const question = questionOn(field, 'columns');
  if (question) return question.isMissing ? field.why : '';
  if (field.kind !== 'variable' || field.column !== null) return field.why;
  const other = importing.view?.tables.find(
    ({ signature, fields }) =>
      signature !== props.table.signature &&
      fields.some(({ key, column }) => key === field.key && column !== null),
  );
  if (!other) return field.why;
  return `Joined by ID from ${other.file === props.table.file ? `the sheet ${other.sheet}` : other.file}.`;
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
            :class="{ open: questionOn(field, 'columns') }"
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
            :class="{ open: questionOn(field, 'units') }"
            :aria-label="`Unit of ${field.label}`"
            @change="choose('units', field.key, $event)"
          >
            <option v-if="field.unit === null" value="" disabled>Choose…</option>
            <option v-for="{ value, label } in field.units" :key="value" :value="value">{{ label }}</option>
          </select>
        </td>
        <td class="why" :class="{ muted: !questionOn(field, 'columns') }">{{ why(field) }}</td>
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
  width: 200px;
}
select {
  width: 100%;
}
select.open {
  border: 2px solid var(--review);
  background: var(--review-soft);
}
.why {
  overflow-wrap: anywhere;
}
</style>
