<script setup lang="ts">
import { FileX } from '@lucide/vue';
import { count, listOf } from '@planfront/present/words';
import { computed, onMounted, useTemplateRef } from 'vue';
import AppBar from '../../components/AppBar.vue';
import BusyNote from '../../components/BusyNote.vue';
import EmptyState from '../../components/EmptyState.vue';
import NoteBox from '../../components/NoteBox.vue';
import SkippedTable from '../../components/SkippedTable.vue';
import { runCommand } from '../../lib/commands';
import { useHome } from '../../stores/home';
import { useImporting } from '../../stores/importing';
import ChangesCard from './ChangesCard.vue';
import ExportsCard from './ExportsCard.vue';
import TableCard from './TableCard.vue';

const TITLES = { new: 'Check the import', add: 'Add to the cohort', check: 'Check against the cohort' };

const [home, importing] = [useHome(), useImporting()];
const heading = useTemplateRef('heading');
onMounted(() => heading.value!.focus());

const kind = computed(() => importing.request?.target.kind ?? 'new');
const view = computed(() => importing.view);
const isUnreadable = computed(() =>
  view.value ? view.value.tables.length + view.value.exported.length === 0 : importing.task.failure !== null,
);
const reasons = computed(() => {
  if (!view.value) return [importing.task.failure?.message];
  const { failures, skipped, notices } = view.value;
  const all = [
    ...[...failures, ...notices].map(({ message }) => message),
    ...skipped.first.map(({ reason }) => reason),
  ];
  return all.length ? all.slice(0, 8) : ['These files hold no spreadsheet, DVH export or DICOM-RT plan.'];
});
const better = computed(() =>
  home.protocols.find(({ name }) => view.value?.tables.some(({ betterProtocol }) => betterProtocol === name)),
);
const status = computed(() => {
  if (!view.value) return '';
  const { hasQuestions, plans, skipped, failures } = view.value;
  if (hasQuestions) return 'Planfront needs an answer before it goes on';
  const parts = [
    skipped.total > 0 && `${skipped.total} set aside`,
    failures.length > 0 && `${count(failures.length, 'file')} not read`,
  ];
  return [plans.total ? `${count(plans.total, 'plan')} ready` : 'No plan can be used', ...parts]
    .filter(Boolean)
    .join(' · ');
});
const action = computed(() => {
  const verb = { new: 'Analyse', add: 'Import', check: 'Check' }[kind.value];
  return view.value?.plans.total && !view.value.hasQuestions
    ? `${verb} ${count(view.value.plans.total, 'plan')}`
    : verb;
});

function changeProtocol({ target }: Event): void {
  void importing.useProtocol(
    home.protocols.find(({ name }) => name === (target as HTMLSelectElement).value)!,
  );
}
</script>

<template>
  <div class="screen">
    <AppBar help-page="spreadsheets">
      <h1 ref="heading" tabindex="-1">{{ TITLES[kind] }}</h1>
      <span class="grow clip muted">{{
        listOf(importing.request?.files.map(({ name }) => name) ?? [], 2)
      }}</span>
    </AppBar>

    <main class="scroll" :inert="importing.isSaving" :aria-busy="importing.task.isBusy">
      <EmptyState v-if="isUnreadable" :icon="FileX" title="Nothing could be imported" role="alert">
        <p v-for="reason in reasons" :key="reason">{{ reason }}</p>
        <template #actions>
          <button class="primary" @click="runCommand({ name: 'open-files' })">Choose another file</button>
          <button v-if="importing.request?.tables.length" @click="importing.read({ tables: [] })">
            Take back my choices
          </button>
          <button @click="importing.close()">Back</button>
        </template>
      </EmptyState>
      <div v-else-if="view" class="page stack">
        <NoteBox v-if="importing.task.failure" tone="error">{{ importing.task.failure.message }}</NoteBox>
        <NoteBox v-for="{ file, message } in view.failures" :key="file" tone="error">{{ message }}</NoteBox>
        <NoteBox v-for="{ message } in view.notices" :key="message" tone="warning">{{ message }}</NoteBox>
        <button v-if="better && kind === 'new'" class="better" @click="importing.useProtocol(better)">
          Use the protocol {{ better.name }}
        </button>
        <ChangesCard v-if="view.changes && !view.hasQuestions" :changes="view.changes" />
        <section v-if="view.skipped.total" class="card padded stack tight">
          <h2>{{ view.skipped.total }} set aside</h2>
          <p class="muted">
            These take no part in the analysis, and the report lists them. Correct the file and import it
            again to bring them in.
          </p>
          <div class="skipped scroll" tabindex="0" role="group" aria-label="Rows set aside">
            <SkippedTable :skipped="view.skipped" />
          </div>
        </section>
        <ExportsCard v-if="view.exported.length" :view="view" />
        <TableCard
          v-for="table in view.tables"
          :key="table.file"
          :table="table"
          :is-alone="view.tables.length === 1"
        />
      </div>
    </main>
    <BusyNote
      :task="importing.task"
      :label="importing.isSaving ? 'Saving' : 'Reading'"
      :can-cancel="!importing.isSaving"
    />

    <form
      v-if="view && !isUnreadable"
      :inert="importing.isSaving"
      class="footer row"
      @submit.prevent="importing.confirm()"
    >
      <template v-if="kind === 'new'">
        <label class="row"><span class="muted">Name</span><input v-model="importing.name" size="24" /></label>
        <label class="row">
          <span class="muted">Protocol</span>
          <select :value="view.protocol.name" @change="changeProtocol">
            <option v-for="{ name } in home.protocols" :key="name">{{ name }}</option>
          </select>
        </label>
      </template>
      <strong class="grow status" role="status">{{ status }}</strong>
      <button type="button" class="large" @click="importing.close()">Cancel</button>
      <button
        class="primary large"
        :disabled="view.hasQuestions || !view.plans.total || importing.task.isBusy"
      >
        {{ action }}
      </button>
    </form>
  </div>
</template>

<style scoped>
h1 {
  margin: 0 var(--space-1);
  font-size: var(--text-large);
  white-space: nowrap;
}
main {
  display: flex;
  flex: 1;
}
.page {
  width: min(1180px, 100%);
  height: fit-content;
  margin: 0 auto;
  padding: var(--space-4) var(--space-5);
}
.better {
  align-self: start;
}
.skipped {
  max-height: 240px;
}
.footer {
  gap: var(--space-3);
  padding: var(--space-3) max(var(--space-5), 50% - 566px);
  border-top: 1px solid var(--rule);
  background: var(--surface);
}
.footer select {
  max-width: 200px;
}
.status {
  text-align: right;
}
</style>
