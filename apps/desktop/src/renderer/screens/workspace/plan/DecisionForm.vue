<script setup lang="ts">
import type { Decision, Plan } from '@planfront/cohort';
import { DECISION_LABELS, formatDate } from '@planfront/present/words';
import { onBeforeUnmount, reactive, watch } from 'vue';
import { useCohort } from '../../../stores/cohort';

type Parts = Pick<Decision, 'choice' | 'note'>;

/** A note is saved after this long without typing, and whenever the field is left. */
const PAUSE_MS = 1500;

const props = defineProps<{ plan: Omit<Plan, 'curves'> }>();
const cohort = useCohort();
// The last save may come after another cohort has been opened.
const path = cohort.path!;
const form = reactive<Parts>({ choice: 'undecided', note: '' });
/** Each part as it was before the user's next change to it. */
const seen = { ...form };
const saving = { choice: 0, note: 0 };
let timer: ReturnType<typeof setTimeout> | undefined;

watch(
  () => props.plan,
  ({ decision }) => {
    // What is being typed or saved is newer than what the service has just sent.
    if (saving.choice === 0) form.choice = seen.choice = decision?.choice ?? 'undecided';
    if (saving.note === 0 && timer === undefined) form.note = seen.note = decision?.note ?? '';
  },
  { immediate: true },
);

/** One part at a time, so that the other, which may be out of date here, is not written back. */
async function save<Part extends keyof Parts>(part: Part): Promise<void> {
  const change = { [part]: form[part], seen: { [part]: seen[part] } };
  seen[part] = form[part];
  saving[part]++;
  await cohort.edit({ kind: 'decide', id: props.plan.id, ...change }, path);
  saving[part]--;
}

function saveSoon(): void {
  clearTimeout(timer);
  timer = setTimeout(flush, PAUSE_MS);
}

function flush(): void {
  if (timer === undefined) return;
  clearTimeout(timer);
  timer = undefined;
  void save('note');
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
    <p v-if="plan.decision?.beforeChange" class="small">
      Its values have changed since you decided.
      <button class="link" @click="save('choice')">The decision stands</button>
    </p>
    <div class="segments" role="radiogroup" aria-labelledby="decision-title">
      <label v-for="(label, value) in DECISION_LABELS" :key="value" :class="value">
        <input v-model="form.choice" type="radio" name="decision" :value="value" @change="save('choice')" />{{
          label
        }}
      </label>
    </div>
    <textarea
      v-model="form.note"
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
