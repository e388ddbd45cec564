<script setup lang="ts">
import { useCohort } from '../../../stores/cohort';
import { useShell } from '../../../stores/shell';

const props = defineProps<{ id: string }>();
const [cohort, shell] = [useCohort(), useShell()];

function show(): void {
  cohort.selected = props.id;
  if (shell.tab === 'check') shell.tab = 'priorities';
}
</script>

<template>
  <button type="button" class="link" @click="show">{{ id }}</button>
</template>
