<script setup lang="ts">
import type { Edit } from '@planfront/cohort';
import { ref } from 'vue';
import ModalDialog from '../components/ModalDialog.vue';
import NoteBox from '../components/NoteBox.vue';
import { useCohort } from '../stores/cohort';
import { useShell } from '../stores/shell';

/** `edit` is what the form now amounts to, or a sentence on what is wrong with it. */
const props = defineProps<{ title: string; action: string; edit: Edit | string }>();
const [cohort, shell] = [useCohort(), useShell()];
const refusal = ref<string | null>(null);

async function submit(): Promise<void> {
  refusal.value = typeof props.edit === 'string' ? props.edit : await cohort.tryEdit(props.edit);
  if (refusal.value === null) shell.dialog = null;
}
</script>

<template>
  <ModalDialog :title="title" @submit="submit">
    <slot />
    <NoteBox v-if="refusal" tone="error">{{ refusal }}</NoteBox>
    <template #actions>
      <button type="button" @click="shell.dialog = null">Cancel</button>
      <button class="primary">{{ action }}</button>
    </template>
  </ModalDialog>
</template>
