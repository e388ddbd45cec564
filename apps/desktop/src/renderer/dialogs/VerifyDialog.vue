<script setup lang="ts">
import { Check, X } from '@lucide/vue';
import { count } from '@planfront/present/words';
import { computed } from 'vue';
import BusyNote from '../components/BusyNote.vue';
import ModalDialog from '../components/ModalDialog.vue';
import NoteBox from '../components/NoteBox.vue';
import { useAnswer } from '../lib/task';
import { useMessages } from '../stores/messages';

const messages = useMessages();
const { answer, task } = useAnswer('verify', () => ({}));
const checks = computed(() => answer.value?.checks ?? []);
const failed = computed(() => checks.value.filter(({ passed }) => !passed).length);
const groups = computed(() => [...new Set(checks.value.map(({ group }) => group))]);
</script>

<template>
  <ModalDialog title="Verify installation" size="wide" @submit="messages.save(answer?.file)">
    <p class="muted intro" tabindex="0">
      Planfront works out problems whose answers are known, with the code that works out yours.
    </p>
    <NoteBox v-if="task.failure" tone="error">{{ task.failure.message }}</NoteBox>
    <NoteBox v-else-if="failed" tone="error"
      ><strong>{{ count(failed, 'check') }} failed. Do not use this installation.</strong> Install Planfront
      again.</NoteBox
    >
    <NoteBox v-else-if="answer" tone="good" role="status"
      ><strong>All {{ count(checks.length, 'check') }} passed.</strong></NoteBox
    >
    <div v-else class="waiting"><BusyNote :task="task" label="Verifying" /></div>
    <table v-for="group in groups" :key="group">
      <thead>
        <tr>
          <th class="what">{{ group }}</th>
          <th class="number">Expected</th>
          <th class="number">Obtained</th>
          <th class="number">Tolerance</th>
          <th class="number">Result</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="{ title, expected, obtained, tolerance, passed } in checks.filter(
            (check) => check.group === group,
          )"
          :key="title"
        >
          <td>{{ title }}</td>
          <td class="number">{{ expected }}</td>
          <td class="number">{{ obtained }}</td>
          <td class="number muted">{{ tolerance }}</td>
          <td class="number">
            <span class="chip" :class="passed ? 'good' : 'replan'"
              ><component :is="passed ? Check : X" /> {{ passed ? 'Pass' : 'Fail' }}</span
            >
          </td>
        </tr>
      </tbody>
    </table>
    <template #actions><button class="primary" :disabled="!answer">Save the record as PDF</button></template>
  </ModalDialog>
</template>

<style scoped>
table {
  table-layout: fixed;
}
.what {
  width: 42%;
  color: var(--ink);
  font-size: var(--text);
  font-weight: 600;
}
td.number {
  white-space: normal;
}
.waiting {
  position: relative;
  height: 200px;
}
</style>
