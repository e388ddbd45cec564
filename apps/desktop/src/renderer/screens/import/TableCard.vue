<script setup lang="ts">
import { FileSpreadsheet } from '@lucide/vue';
import type { QuestionView, TableView } from '@planfront/service/client';
import { computed } from 'vue';
import NoteBox from '../../components/NoteBox.vue';
import { useImporting } from '../../stores/importing';
import FieldTable from './FieldTable.vue';
import PreviewTable from './PreviewTable.vue';

const props = defineProps<{ table: TableView; isAlone: boolean }>();
const importing = useImporting();

const MAX_BUTTONS = 5;
const FILE_CHOICES = [
  { choice: 'decimalMark', label: 'Decimal mark', options: { '.': 'Point (60.5)', ',': 'Comma (60,5)' } },
  { choice: 'dateOrder', label: 'Dates', options: { dmy: 'Day first', mdy: 'Month first' } },
  {
    choice: 'encoding',
    label: 'Encoding of a text file',
    options: {
      'utf-8': 'UTF-8',
      'windows-1252': 'Western European',
      'windows-1250': 'Central European',
      'windows-1251': 'Cyrillic',
      'windows-1253': 'Greek',
      macintosh: 'Mac',
    },
  },
] as const;

const chosen = computed(
  () => importing.request?.tables.find(({ file }) => file === props.table.file)?.choices,
);
const main = computed(() => props.table.fields.filter(({ kind, required }) => kind !== 'detail' || required));
const details = computed(() => props.table.fields.filter((field) => !main.value.includes(field)));
const kept = computed(() =>
  details.value.filter(({ column }) => column !== null).map(({ label }) => label.toLowerCase()),
);

function answer({ choice, key }: Pick<QuestionView, 'choice' | 'key'>, value: string): void {
  void importing.choose(props.table.file, {
    [choice]: key === undefined ? value || undefined : { [key]: value || null },
  });
}

const valueOf = ({ target }: Event): string => (target as HTMLSelectElement).value;
</script>

<template>
  <section class="card padded stack" :aria-label="table.file">
    <div class="row">
      <FileSpreadsheet class="muted" />
      <h2 class="clip">{{ table.file }}</h2>
      <span class="grow muted">{{ table.format }}</span>
      <label v-if="table.sheets.length > 1" class="row">
        <span class="muted">Sheet</span>
        <select :value="table.sheet" @change="answer({ choice: 'sheet' }, valueOf($event))">
          <option v-for="sheet in table.sheets" :key="sheet" :value="sheet">{{ sheet }}</option>
        </select>
      </label>
    </div>

    <NoteBox
      v-for="question in table.questions"
      :key="question.text"
      tone="question"
      role="group"
      :aria-label="question.text"
    >
      <strong>{{ question.text }}</strong>
      <template #actions>
        <select
          v-if="question.options.length > MAX_BUTTONS"
          aria-label="Answer"
          @change="answer(question, valueOf($event))"
        >
          <option disabled selected>Choose…</option>
          <option v-for="{ value, label } in question.options" :key="value" :value="value">
            {{ label }}
          </option>
        </select>
        <button
          v-for="{ value, label } in question.options"
          v-else
          :key="value"
          @click="answer(question, value)"
        >
          {{ label }}
        </button>
      </template>
    </NoteBox>

    <FieldTable v-if="main.length" :table="table" :fields="main" />
    <details v-if="main.length">
      <summary>More choices{{ kept.length ? ` (also kept: ${kept.join(', ')})` : '' }}</summary>
      <div class="stack">
        <FieldTable :table="table" :fields="details" />
        <div class="row">
          <label v-for="{ choice, label, options } in FILE_CHOICES" :key="choice" class="field">
            <span>{{ label }}</span>
            <select :value="chosen?.[choice] ?? ''" @change="answer({ choice }, valueOf($event))">
              <option value="">Work it out</option>
              <option v-for="(text, value) in options" :key="value" :value="value">{{ text }}</option>
            </select>
          </label>
        </div>
      </div>
    </details>
    <details v-if="table.preview.length" :open="isAlone">
      <summary>First rows, as read</summary>
      <PreviewTable :table="table" />
    </details>
  </section>
</template>
