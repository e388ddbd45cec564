<script setup lang="ts">
import { ref } from 'vue';
import NoteBox from '../../../components/NoteBox.vue';
import { useAnswer } from '../../../lib/task';
import { useCohort } from '../../../stores/cohort';

/** `cohort` is the path of the cohort's file. */
const props = defineProps<{ cohort: string; id: string }>();
const store = useCohort();
const isOpen = ref(false);
// The store's `current` is new after every change, so the history is asked for again.
const { answer: lines, task } = useAnswer('planHistory', () =>
  isOpen.value && store.current ? { cohort: props.cohort, id: props.id } : null,
);
</script>

<template>
  <details @toggle="isOpen = ($event.target as HTMLDetailsElement).open">
    <summary>History</summary>
    <NoteBox v-if="task.failure" tone="error">{{ task.failure.message }}</NoteBox>
    <ol v-else aria-label="History of this plan">
      <li v-for="(line, index) in lines" :key="index" :class="{ lapsed: line.lapsed }">
        <p class="what">{{ line.what }}</p>
        <p class="small muted">{{ [line.by, line.when, line.lapsed].filter(Boolean).join(' · ') }}</p>
        <p v-if="line.note" class="note">{{ line.note }}</p>
        <p v-if="line.facts.length" class="small muted">
          <template v-for="(fact, place) in line.facts" :key="place"
            >{{ place > 0 ? ' · ' : '' }}<span class="fact">{{ fact }}</span></template
          >
        </p>
      </li>
    </ol>
  </details>
</template>

<style scoped>
ol {
  margin: var(--space-2) 0 0 var(--space-1);
  padding: 0;
  list-style: none;
}
li {
  padding: 0 0 var(--space-3) var(--space-3);
  border-left: 2px solid var(--rule);
  overflow-wrap: anywhere;
}
li:last-child {
  padding-bottom: 0;
}
.what {
  font-weight: 600;
}
.lapsed .what,
.lapsed .note {
  text-decoration: line-through;
}
.note {
  white-space: pre-line;
}
.fact {
  display: inline-block;
}
</style>
