<script setup lang="ts">
import type { FieldView, TableChoices, TableView } from '@planfront/service/client';
import { computed } from 'vue';

const props = defineProps<{ table: TableView }>();
const emit = defineEmits<{ choose: [changes: TableChoices] }>();

const HINTS: Readonly<Record<string, string>> = {
  structure: 'If a plan has a row for each structure: cells such as Rectum and PTV.',
  metric: 'If a plan has a row for each value: cells such as Mean and D95.',
  value: "The plan's own figure for that metric, and not its goal.",
  unit: 'Cells such as Gy, cGy and %.',
};

const id = computed(() => props.table.fields.filter(({ kind }) => kind === 'id'));
const valueOf = ({ target }: Event): string => (target as HTMLSelectElement).value;

function optionsFor({ kind }: FieldView): readonly { value: string; label: string }[] {
  const { layout, headings, personalHeadings } = props.table;
  const columns = (names: readonly string[]): { value: string; label: string }[] =>
    names.map((value) => ({ value, label: value }));
  if (kind !== 'id') return columns(layout.headings);
  const own = headings.filter(
    (heading) => layout.headings.includes(heading) && !personalHeadings.includes(heading),
  );
  return [...columns(own), ...layout.idSources];
}

/** A field that may be made of several parts offers one more than it has. */
function partsOf({ parts, column }: FieldView): readonly string[] {
  return parts ? [...parts, ''] : [column ?? ''];
}

function emptyLabel({ key, kind }: FieldView): string {
  if (props.table.questions.some((question) => question.key === key)) return 'Choose…';
  return kind === 'id' ? 'Row numbers' : 'No column of its own';
}

function choosePart(field: FieldView, place: number, event: Event): void {
  const parts = partsOf(field).map((part, at) => (at === place ? valueOf(event) : part));
  emit('choose', { columns: { [field.key]: [...new Set(parts.filter(Boolean))].join(' + ') || null } });
}
</script>

<template>
  <div class="layout">
    <span>Plans run</span>
    <div class="row">
      <select
        aria-label="Plans run"
        :value="table.layout.direction"
        @change="emit('choose', { direction: valueOf($event) as 'down' | 'across' })"
      >
        <option value="down">Down the rows</option>
        <option value="across">Across the columns</option>
      </select>
    </div>
    <template v-for="field in [...table.layout.fields, ...id]" :key="field.key">
      <span>{{ field.label }}</span>
      <div class="row wrap">
        <template v-for="(part, place) in partsOf(field)" :key="place">
          <span v-if="place > 0" class="muted">with</span>
          <select
            :value="part"
            :aria-label="`${field.label}${place > 0 ? `, part ${place + 1},` : ''} stands in`"
            @change="choosePart(field, place, $event)"
          >
            <option value="">
              {{ place > 0 ? 'Nothing more' : emptyLabel(field) }}
            </option>
            <option v-for="{ value, label } in optionsFor(field)" :key="value" :value="value">
              {{ label }}
            </option>
          </select>
        </template>
        <span v-if="!field.column" class="muted">{{ HINTS[field.key] }}</span>
      </div>
    </template>
  </div>
</template>

<style scoped>
.layout {
  display: grid;
  grid-template-columns: 14% 1fr;
  gap: var(--space-2) 0;
  align-items: center;
}
.layout > span {
  font-weight: 600;
}
select {
  width: min(240px, 24vw);
  margin-left: var(--space-2);
}
.muted + select {
  margin-left: 0;
}
</style>
