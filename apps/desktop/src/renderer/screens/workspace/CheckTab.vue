<script setup lang="ts">
import { ClipboardCheck, FileText, FolderOpen } from '@lucide/vue';
import type { Plan, Values } from '@planfront/cohort';
import { compared, headingOf, inSentence, listOf } from '@planfront/present/words';
import { computed, onBeforeUnmount, reactive, ref, shallowRef } from 'vue';
import ChartFigure from '../../charts/ChartFigure.vue';
import EmptyState from '../../components/EmptyState.vue';
import NoteBox from '../../components/NoteBox.vue';
import NumberField from '../../components/NumberField.vue';
import { runCommand } from '../../lib/commands';
import { valuesOf, type TypedValues } from '../../lib/numbers';
import { useAnswer } from '../../lib/task';
import { useCohort } from '../../stores/cohort';
import { useImporting } from '../../stores/importing';
import { useShell } from '../../stores/shell';
import PeerTable from './plan/PeerTable.vue';
import PlanEvidence from './plan/PlanEvidence.vue';
import PlanFinding from './plan/PlanFinding.vue';
import PlanHeading from './plan/PlanHeading.vue';

const [cohort, importing, shell] = [useCohort(), useImporting(), useShell()];
const protocol = computed(() => cohort.overview!.protocol);
const inputs = computed(() => compared(protocol.value, 'input'));

const id = ref('');
const typed = reactive<TypedValues>({});
const isMistyped = ref(false);
/** At most one of these is set: a finished plan, or what is wanted of one that is not yet made. */
const plan = shallowRef<Plan | null>(null);
const wanted = shallowRef<Values | null>(null);

const { answer: detail, task } = useAnswer(
  'check',
  () => cohort.current && plan.value && { ...cohort.current, plan: plan.value },
);
const { answer: prediction, task: predicting } = useAnswer(
  'predict',
  () => cohort.current && wanted.value && { ...cohort.current, values: wanted.value },
);
const failure = computed(() => (plan.value ? task.failure : wanted.value && predicting.failure)?.message);

function submit(): void {
  const values = valuesOf(typed);
  const isFinished = inputs.value.some(({ key }) => values?.[key] !== undefined);
  isMistyped.value = values === null;
  plan.value = values && isFinished ? { id: id.value.trim() || 'New plan', values } : null;
  wanted.value = isFinished ? null : values;
}

/** A result must not stand beside values that it was not worked out from. */
function forget(): void {
  plan.value = wanted.value = null;
}

function take(imported: Plan): void {
  [id.value, plan.value, wanted.value] = [imported.id, imported, null];
  for (const { key } of protocol.value.variables) typed[key] = imported.values[key];
}

if (importing.checked[0]) take(importing.checked[0]);
onBeforeUnmount(() => (importing.checked = []));
</script>

<template>
  <section class="check" aria-label="Check a plan">
    <form class="stack scroll" @submit.prevent="submit" @input="forget">
      <h2>Check a plan</h2>
      <p class="muted">It is compared with the cohort, but not added to it.</p>
      <label v-if="importing.checked.length > 1" class="field">
        <span>Plan in the file</span>
        <select @change="take(importing.checked[($event.target as HTMLSelectElement).selectedIndex]!)">
          <option v-for="imported in importing.checked" :key="imported.id">{{ imported.id }}</option>
        </select>
      </label>
      <NumberField
        v-for="variable in protocol.variables"
        :key="variable.key"
        v-model="typed[variable.key]"
        :label="headingOf(variable)"
        :placeholder="variable.role === 'input' ? 'Blank if not planned yet' : ''"
      />
      <label class="field"
        ><span>Plan ID, for its sheet</span><input v-model="id" placeholder="New plan"
      /></label>
      <button class="primary large">Check</button>
      <NoteBox v-if="isMistyped" tone="error">Type numbers only, such as 61.5.</NoteBox>
      <NoteBox v-else-if="failure" tone="error">{{ failure }}</NoteBox>
      <p class="muted or">Or drop its spreadsheet, DVH or DICOM-RT files here.</p>
      <div class="row">
        <button type="button" class="grow" @click="runCommand({ name: 'open-files' })">
          <FileText /> Open files
        </button>
        <button type="button" class="grow" @click="runCommand({ name: 'open-folder' })">
          <FolderOpen /> Open a folder
        </button>
      </div>
    </form>

    <div class="result grow scroll" role="region" aria-label="Result" aria-live="polite">
      <div v-if="detail && plan" class="columns">
        <div class="card padded stack story">
          <PlanHeading :detail="detail" :facts="detail.sentences.reason">
            <button class="compact" @click="shell.dialog = { name: 'report', plan }">
              <FileText /> Plan sheet
            </button>
          </PlanHeading>
          <PlanFinding :detail="detail" />
          <PlanEvidence :detail="detail" />
        </div>
        <ChartFigure v-if="detail.frontier" class="card padded" :spec="detail.frontier" height="440px" />
      </div>
      <div v-else-if="prediction && wanted" class="card padded stack story prediction">
        <h2>{{ prediction.targets ? 'What to aim for' : 'No estimate' }}</h2>
        <NoteBox :tone="prediction.targets ? 'good' : 'warning'" class="answer">{{
          prediction.sentence
        }}</NoteBox>
        <PeerTable v-if="prediction.peers.length" :peers="prediction.peers" />
      </div>
      <EmptyState v-else :icon="ClipboardCheck" title="Before or after planning">
        <p>Give all the values for a finished plan's verdict and target.</p>
        <p>
          Leave {{ listOf(inputs.map(({ label }) => inSentence(label))) }} blank to learn what is attainable
          before planning starts.
        </p>
      </EmptyState>
    </div>
  </section>
</template>

<style scoped>
.check {
  display: flex;
}
form {
  flex: none;
  width: 320px;
  padding: var(--space-4);
  border-right: 1px solid var(--rule);
  background: var(--surface);
}
form > * {
  flex: none;
}
.or {
  margin-top: var(--space-2);
  padding-top: var(--space-4);
  border-top: 1px solid var(--rule);
}
.result {
  position: relative;
  display: grid;
  padding: var(--space-4);
}
.columns {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 1.2fr);
  align-items: start;
  gap: var(--space-4);
  height: fit-content;
}
.story {
  gap: var(--space-4);
}
.prediction {
  max-width: 680px;
  height: fit-content;
}
.answer {
  font-size: 15px;
}
@media (width < 1180px) {
  .columns {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
