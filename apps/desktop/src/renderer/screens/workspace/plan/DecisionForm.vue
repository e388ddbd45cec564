<script setup lang="ts">
import type { Decision, Plan, Shown } from '@planfront/cohort';
import { DECISION_LABELS } from '@planfront/present/words';
import { COMMANDS } from '@planfront/service/client';
import { onBeforeUnmount, onMounted, reactive, useTemplateRef, watch } from 'vue';
import KeyHint from '../../../components/KeyHint.vue';
import { withReason } from '../../../lib/reasons';
import { signature } from '../../../lib/signature';
import { useCohort } from '../../../stores/cohort';
import { useDeciding, type OpenForm } from '../../../stores/deciding';
import ReasonButtons from '../list/ReasonButtons.vue';

type Parts = Pick<Decision, 'choice' | 'note'>;

/** A note is saved after this long without typing, and whenever the field is left. */
const PAUSE_MS = 1500;

const props = defineProps<{ plan: Omit<Plan, 'curves'>; shown: Shown }>();
const [cohort, deciding] = [useCohort(), useDeciding()];
// The last save may come after another cohort has been opened.
const path = cohort.path!;
const noteField = useTemplateRef('note');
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

/** Only the parts named, so that another, which may be out of date here, is not written back. */
async function save(...parts: (keyof Parts)[]): Promise<void> {
  const only = (whole: Parts): Partial<Parts> => Object.fromEntries(parts.map((part) => [part, whole[part]]));
  const change = { ...only(form), seen: only(seen), ...(parts.includes('choice') && { shown: props.shown }) };
  Object.assign(seen, only(form));
  for (const part of parts) saving[part]++;
  await cohort.edit({ kind: 'decide', id: props.plan.id, ...change }, path);
  for (const part of parts) saving[part]--;
}

async function decide(choice: Decision['choice'], reason?: string): Promise<void> {
  flush();
  const note = reason ? withReason(form.note, reason) : form.note;
  const isChosen = choice !== form.choice || props.plan.decision?.beforeChange;
  const parts = [...(isChosen ? ['choice' as const] : []), ...(note === form.note ? [] : ['note' as const])];
  Object.assign(form, { choice, note });
  if (parts.length) await save(...parts);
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

function backToList(): void {
  noteField.value?.blur();
  document.querySelector<HTMLElement>('[role=grid]')?.focus();
}

const own: OpenForm = { id: props.plan.id, decide, write: () => noteField.value?.focus() };
onMounted(() => (deciding.form = own));
addEventListener('beforeunload', flush);
onBeforeUnmount(() => {
  if (deciding.form === own) deciding.form = null;
  removeEventListener('beforeunload', flush);
  flush();
});
</script>

<template>
  <div class="decision stack" :class="{ keyless: deciding.ticked.size }">
    <div class="row">
      <h3 id="decision-title">Your decision</h3>
      <span class="small muted grow clip" :title="plan.decision && signature(plan.decision)">{{
        plan.decision && signature(plan.decision)
      }}</span>
      <button
        class="quiet compact next"
        title="Go to the next listed plan that has no decision"
        aria-keyshortcuts="N"
        @click="deciding.next()"
      >
        Next <span class="hidden-label">undecided</span> <KeyHint command="next-undecided" />
      </button>
    </div>
    <p v-if="plan.decision?.beforeChange" class="small">
      Its values have changed since this was decided.
      <button class="link" @click="save('choice')">The decision stands</button>
    </p>
    <div class="segments" role="radiogroup" aria-labelledby="decision-title">
      <label v-for="(label, value) in DECISION_LABELS" :key="value" :class="value">
        <input
          v-model="form.choice"
          type="radio"
          name="decision"
          :value="value"
          :aria-keyshortcuts="COMMANDS[value].keys?.[0]"
          @change="save('choice')"
        />{{ label }} <KeyHint :command="value" />
      </label>
    </div>
    <ReasonButtons class="reasons" @accept="decide('accept', $event)" />
    <div class="note">
      <textarea
        ref="note"
        v-model="form.note"
        rows="1"
        aria-label="Note"
        aria-keyshortcuts="W"
        placeholder="Note for the clinician (no patient names)"
        @input="saveSoon"
        @blur="flush"
        @keydown.esc="backToList"
      />
      <KeyHint command="note" class="enter" />
      <kbd class="leave" aria-hidden="true">Esc</kbd>
    </div>
  </div>
</template>

<style scoped>
.decision {
  flex: none;
  gap: 6px;
  padding: 6px var(--space-4) var(--space-3);
  border-top: 1px solid var(--rule);
  background: var(--sunken);
}
h3 {
  flex: none;
}
.next {
  position: relative;
  margin-right: calc(-1 * var(--space-1));
  padding: 0 var(--space-1);
  color: var(--accent);
}
.segments label {
  gap: var(--space-1);
  padding: 0 var(--space-1);
}
.segments .undecided:has(:checked) {
  border-color: var(--control-rule);
  background: var(--rule);
  color: var(--ink);
}
/* The keys then decide on the ticked plans, and are shown beside those. */
.keyless :is(.segments, .reasons) :deep(kbd) {
  display: none;
}
.note {
  position: relative;
  display: flex;
}
textarea {
  flex: 1;
  max-height: 18vh;
  padding: 5px 36px 5px var(--space-2);
  resize: none;
  field-sizing: content;
}
.note kbd {
  position: absolute;
  top: 8px;
  right: var(--space-2);
  pointer-events: none;
}
.note:focus-within .enter,
.note:not(:focus-within) .leave {
  display: none;
}
@media (height < 600px) {
  .decision {
    --control-height: 28px;
    gap: var(--space-1);
    padding: 2px var(--space-3) var(--space-2);
  }
  textarea {
    padding-block: 4px;
    font-size: var(--text-small);
  }
  .note kbd {
    top: 6px;
  }
}
</style>
