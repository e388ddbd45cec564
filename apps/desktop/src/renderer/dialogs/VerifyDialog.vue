<script setup lang="ts">
import { Check, ChevronRight, X } from '@lucide/vue';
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
const groups = computed(() =>
  [...new Set(checks.value.map(({ group }) => group))].map((name) => {
    const lines = checks.value.filter(({ group }) => group === name);
    return { name, lines, failures: lines.filter(({ passed }) => !passed).length };
  }),
);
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
    <div v-if="answer">
      <details v-for="{ name, lines, failures } in groups" :key="name" :open="failures > 0">
        <summary class="row">
          <ChevronRight class="arrow" />
          <span class="grow">{{ name }}</span>
          <span v-if="failures" class="chip replan"><X /> {{ failures }} of {{ lines.length }} failed</span>
          <span v-else class="chip good"><Check /> {{ lines.length }} passed</span>
        </summary>
        <table>
          <thead>
            <tr>
              <th class="what">Check</th>
              <th class="number">Expected</th>
              <th class="number">Obtained</th>
              <th class="number">Tolerance</th>
              <th class="number result">Result</th>
            </tr>
          </thead>
          <tbody>
            <tr
              v-for="{ title, expected, obtained, tolerance, passed } in lines"
              :key="title"
              :class="{ failed: !passed }"
            >
              <td>{{ title }}</td>
              <td class="number">{{ expected }}</td>
              <td class="number">{{ obtained }}</td>
              <td class="number muted">{{ tolerance }}</td>
              <td class="number">{{ passed ? 'Pass' : 'FAIL' }}</td>
            </tr>
          </tbody>
        </table>
      </details>
    </div>
    <template #actions><button class="primary" :disabled="!answer">Save the record as PDF</button></template>
  </ModalDialog>
</template>

<style scoped>
details + details {
  border-top: 1px solid var(--rule);
}
summary {
  width: auto;
  padding: var(--space-2) 0;
  font-weight: 600;
  cursor: pointer;
}
details[open] .arrow {
  rotate: 90deg;
}
table {
  margin-bottom: var(--space-3);
  table-layout: fixed;
}
.what {
  width: 42%;
}
.result {
  width: 9%;
}
.failed {
  font-weight: 700;
}
td.number {
  white-space: normal;
}
.waiting {
  position: relative;
  height: 200px;
}
</style>
