<script setup lang="ts">
import ModalDialog from '../components/ModalDialog.vue';
import NoteBox from '../components/NoteBox.vue';
import { useAnswer } from '../lib/task';

const { answer: about, task } = useAnswer('about', () => ({}));
</script>

<template>
  <ModalDialog title="About Planfront" size="wide">
    <p>
      Planfront tells a radiotherapy department which treatment plans are worth replanning. It is decision
      support, not a medical device, and free software under the MIT licence. Its method is that of
      Stubington, Ehrgott and Nohadani, <cite>Uncertain Data Envelopment Analysis: Box Uncertainty</cite>.
    </p>
    <NoteBox v-if="task.failure" tone="error">{{ task.failure.message }}</NoteBox>
    <template v-if="about">
      <table>
        <tbody>
          <tr v-for="{ name, version } in about.versions" :key="name">
            <th scope="row">{{ name }}</th>
            <td>{{ version }}</td>
          </tr>
          <tr>
            <th scope="row">Settings and log</th>
            <td class="path">{{ about.dataFolder }}</td>
          </tr>
        </tbody>
      </table>
      <section class="stack tight">
        <h3>Licences</h3>
        <details v-for="{ name, version, identifier, text } in about.licences" :key="name">
          <summary>
            {{ name }} <span class="muted">{{ version }} · {{ identifier }}</span>
          </summary>
          <pre class="small muted">{{ text ?? `Under the licence ${identifier}.` }}</pre>
        </details>
      </section>
    </template>
  </ModalDialog>
</template>

<style scoped>
th {
  width: 160px;
}
.path {
  overflow-wrap: anywhere;
}
pre {
  margin: 0;
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
</style>
