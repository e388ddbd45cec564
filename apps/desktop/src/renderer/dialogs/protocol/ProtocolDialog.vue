<script setup lang="ts">
import type { Protocol } from '@planfront/cohort';
import { computed, ref, useTemplateRef } from 'vue';
import ModalDialog from '../../components/ModalDialog.vue';
import NoteBox from '../../components/NoteBox.vue';
import NumberField from '../../components/NumberField.vue';
import { pickFiles, toBase64 } from '../../lib/files';
import { useTask } from '../../lib/task';
import { useCohort } from '../../stores/cohort';
import { useHome } from '../../stores/home';
import { useMessages } from '../../stores/messages';
import { useShell } from '../../stores/shell';
import { draftOf, protocolOf, scaleDoses, structuresOf } from './draft';
import VariableTable from './VariableTable.vue';

const [cohort, home, messages, shell] = [useCohort(), useHome(), useMessages(), useShell()];
const task = useTask();
const fields = useTemplateRef('fields');
const draft = ref(draftOf(cohort.overview?.protocol ?? home.protocol!));
/** The prescription that the form's doses were set for. */
const scaledFor = ref(draft.value.prescription);
const refusal = ref<string | null>(null);
const isOwn = computed(() => home.home?.ownProtocols.some(({ name }) => name === draft.value.name));
const factor = computed(() => (draft.value.prescription ?? NaN) / (scaledFor.value ?? NaN));

function load(protocol: Protocol | undefined): void {
  refusal.value = task.failure?.message ?? null;
  if (!protocol) return;
  [draft.value, scaledFor.value, refusal.value] = [draftOf(protocol), protocol.prescription, null];
}

function startFrom({ target }: Event): void {
  const select = target as HTMLSelectElement;
  load(home.protocols[select.selectedIndex - 1]);
  select.selectedIndex = 0;
}

async function importFile(): Promise<void> {
  const [file] = await pickFiles({ multiple: false, accept: '.json' });
  if (file)
    load(await task.run('readProtocol', { file: { name: file.name, base64: await toBase64(file.blob) } }));
}

function scale(): void {
  scaleDoses(draft.value, factor.value);
  draft.value.description = `Doses scaled linearly from a protocol for ${scaledFor.value} Gy.`;
  draft.value.name = draft.value.name.replace(`${scaledFor.value} Gy`, `${draft.value.prescription} Gy`);
  scaledFor.value = draft.value.prescription;
}

/** Does something with the form's protocol, if it is one. */
async function using(use: (protocol: Protocol) => Promise<unknown>): Promise<void> {
  const mistyped = fields.value!.querySelector<HTMLElement>('[aria-invalid=true]');
  mistyped?.focus();
  const protocol = mistyped ? undefined : await task.run('checkProtocol', { draft: protocolOf(draft.value) });
  refusal.value = mistyped ? 'Type numbers only, such as 70.3.' : (task.failure?.message ?? null);
  if (protocol) await use(protocol);
}

async function keep(protocol: Protocol): Promise<void> {
  if (await home.take(task.run('saveProtocol', { protocol })))
    messages.show('good', `${protocol.name} is in your list of protocols.`);
  refusal.value = task.failure?.message ?? null;
}

async function apply(protocol: Protocol): Promise<void> {
  if (cohort.overview) refusal.value = await cohort.tryEdit({ kind: 'protocol', protocol });
  else await keep(protocol);
  if (refusal.value !== null) return;
  if (!cohort.overview) home.protocolName = protocol.name;
  shell.dialog = null;
}

const exportFile = async (protocol: Protocol): Promise<boolean> =>
  messages.save(await messages.ask('protocolFile', { protocol }));
</script>

<template>
  <ModalDialog title="Protocol" size="large" @submit="using(apply)">
    <div ref="fields" class="stack fields">
      <div class="line">
        <label class="field double"><span>Name</span><input v-model="draft.name" autofocus /></label>
        <label class="field rest"
          ><span>Where its values come from</span
          ><input v-model="draft.description" :title="draft.description"
        /></label>
      </div>
      <div class="line">
        <NumberField v-model="draft.prescription" label="Prescription (Gy)" />
        <NumberField v-model="draft.geudExponent" label="gEUD exponent a" />
        <NumberField v-model="draft.maxUncertainty" label="Replan above (% uncertainty)" />
        <NumberField v-model="draft.thresholds.uncertainty" label="Review from (% uncertainty)" />
        <NumberField v-model="draft.thresholds.savingGy" label="Review from (Gy to gain)" />
        <NumberField v-model="draft.thresholds.superEfficiency" label="Unusually good from (ratio)" />
      </div>
      <NoteBox
        v-if="cohort.overview && draft.geudExponent !== cohort.overview.protocol.geudExponent"
        tone="info"
      >
        Only plans with curves get a new gEUD. Values from a spreadsheet stay as they are, so reports will be
        right only if those were worked out with this exponent.
      </NoteBox>
      <NoteBox v-if="factor > 0 && factor !== 1" tone="info">
        The references and plausible ranges are still those for {{ scaledFor }} Gy.
        <template #actions
          ><button type="button" class="compact" @click="scale">
            Scale them to {{ draft.prescription }} Gy
          </button></template
        >
      </NoteBox>
      <VariableTable v-model="draft.variables" />
      <fieldset v-if="structuresOf(draft).length" class="stack tight">
        <legend>Names of structures in exports, with commas between</legend>
        <label v-for="structure in structuresOf(draft)" :key="structure" class="row">
          <span class="structure clip">{{ structure }}</span><input
            v-model="draft.structures[structure]"
            class="grow"
            :placeholder="structure"
          />
        </label>
      </fieldset>
    </div>
    <template #notice
      ><NoteBox v-if="refusal" tone="error">{{ refusal }}</NoteBox></template
    >
    <template #actions>
      <select aria-label="Start from another protocol" @change="startFrom">
        <option selected disabled>Start from…</option>
        <option v-for="{ name } in home.protocols" :key="name">{{ name }}</option>
      </select>
      <button type="button" @click="importFile">Import…</button>
      <button type="button" @click="using(exportFile)">Export…</button>
      <button v-if="cohort.overview" type="button" @click="using(keep)">Keep in my list</button>
      <button
        v-if="isOwn"
        type="button"
        @click="home.take(messages.ask('removeProtocol', { name: draft.name }))"
      >
        Remove from my list
      </button>
      <span class="grow" />
      <button type="button" @click="shell.dialog = null">Cancel</button>
      <button class="primary">{{ cohort.overview ? 'Apply to this cohort' : 'Save and use' }}</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.fields {
  gap: var(--space-4);
}
.line {
  display: grid;
  grid-template-columns: repeat(6, minmax(0, 1fr));
  align-items: end;
  gap: var(--space-3);
}
.double {
  grid-column: span 2;
}
.rest {
  grid-column: span 4;
}
.structure {
  width: 96px;
}
select {
  max-width: 160px;
}
</style>
