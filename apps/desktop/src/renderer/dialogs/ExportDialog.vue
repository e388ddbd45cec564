<script setup lang="ts">
import { ref, shallowRef, watch } from 'vue';
import type { OutputFile } from '@planfront/service/client';
import BusyNote from '../components/BusyNote.vue';
import ModalDialog from '../components/ModalDialog.vue';
import NoteBox from '../components/NoteBox.vue';
import { useTask } from '../lib/task';
import { useCohort } from '../stores/cohort';
import { useMessages } from '../stores/messages';
import { useShell } from '../stores/shell';

const KINDS = {
  workbook: ['Excel workbook', 'All results, with a sheet of settings.'],
  csv: ['CSV file', 'All results, as plain text.'],
  cohort: ['Planfront cohort', 'A copy of everything, for a colleague or an archive.'],
};

const [cohort, messages, shell] = [useCohort(), useMessages(), useShell()];
const task = useTask();
const kind = ref<keyof typeof KINDS>('workbook');
const pseudonyms = ref(false);
const key = shallowRef<OutputFile | null>(null);
watch([kind, pseudonyms], () => (key.value = null));

async function save(): Promise<void> {
  const made =
    kind.value === 'cohort'
      ? { file: await task.run('cohortCopy', cohort.current!), key: null }
      : await task.run('document', { ...cohort.current!, kind: kind.value, pseudonyms: pseudonyms.value });
  if (!(await messages.save(made?.file))) return;
  key.value = made!.key;
  if (!key.value) shell.dialog = null;
}
</script>

<template>
  <ModalDialog title="Export" @submit="save">
    <div class="stack" role="radiogroup" aria-label="Format">
      <label v-for="([label, hint], value) in KINDS" :key="value" class="row">
        <input v-model="kind" type="radio" name="kind" :value="value" :autofocus="value === 'workbook'" />
        <span
          ><strong>{{ label }}.</strong> <span class="muted">{{ hint }}</span></span
        >
      </label>
    </div>
    <label v-if="kind !== 'cohort'" class="row"
      ><input v-model="pseudonyms" type="checkbox" /> Replace IDs with pseudonyms</label
    >
    <NoteBox v-if="task.failure && task.failure.code !== 'cancelled'" tone="error">{{
      task.failure.message
    }}</NoteBox>
    <NoteBox v-if="key" tone="warning">
      Save the key as well, and keep it apart from the export.
      <template #actions
        ><button type="button" class="compact" @click="messages.save(key)">Save the key</button></template
      >
    </NoteBox>
    <BusyNote :task="task" label="Exporting" can-cancel />
    <template #actions>
      <button type="button" @click="shell.dialog = null">{{ key ? 'Close' : 'Cancel' }}</button>
      <button class="primary" :disabled="task.isBusy">Save</button>
    </template>
  </ModalDialog>
</template>
