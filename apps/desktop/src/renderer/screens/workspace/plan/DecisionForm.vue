<script setup lang="ts">
import type { Decision, Plan } from '@planfront/review';
import { DECISION_LABELS, formatDate } from '@planfront/review/words';
import { onBeforeUnmount, ref, watch } from 'vue';
import { useCohort } from '../../../stores/cohort';

/** A note is saved after this long without typing, and whenever the field is left. */
const PAUSE_MS = 1500;

const props = defineProps<{ plan: Omit<Plan, 'curves'> }>();
const cohort = useCohort();
// The last save may come after another cohort has been opened.
const path = cohort.path!;
const choice = ref<Decision['choice']>('undecided');
const note = ref('');
let timer: ReturnType<typeof setTimeout> | undefined;
let saving = 0;

watch(
  () => props.plan,
  ({ decision }) => {
    // What is being typed or saved is newer than what the service has just sent.
    if (timer === undefined && saving === 0)
      [choice.value, note.value] = [decision?.choice ?? 'undecided', decision?.note ?? ''];
  },
  { immediate: true },
);

async function save(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  saving++;
  await cohort.edit({ kind: 'decide', id: props.plan.id, choice: choice.value, note: note.value }, path);
  saving--;
}

function saveSoon(): void {
  clearTimeout(timer);
  timer = setTimeout(save, PAUSE_MS);
}

function flush(): void {
  if (timer !== undefined) void save();
}

addEventListener('beforeunload', flush);
onBeforeUnmount(() => {
  removeEventListener('beforeunload', flush);
  flush();
});
</script>

<template>
  <div class="decision stack tight">
    <div class="row">
      <h3 id="decision-title" class="grow">Your decision</h3>
      <span v-if="plan.decision" class="small muted">Recorded {{ formatDate(plan.decision.date) }}</span>
    </div>
    <div class="segments" role="radiogroup" aria-labelledby="decision-title">
      <label v-for="(label, value) in DECISION_LABELS" :key="value" :class="value">
        <input v-model="choice" type="radio" name="decision" :value="value" @change="save" />{{ label }}
      </label>
    </div>
    <textarea
      v-model="note"
      rows="2"
      aria-label="Note"
      placeholder="Note for the clinician (no patient names)"
      @input="saveSoon"
      @blur="flush"
    />
  </div>
</template>

<style scoped>
.decision {
  padding: var(--space-3) var(--space-4);
  border-top: 1px solid var(--rule);
  background: var(--sunken);
}
textarea {
  max-height: 30vh;
}
.segments .undecided:has(:checked) {
  border-color: var(--control-rule);
  background: var(--rule);
  color: var(--ink);
}
</style>
