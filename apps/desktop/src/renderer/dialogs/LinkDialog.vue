<script setup lang="ts">
import type { Plan } from '@planfront/cohort';
import { ref } from 'vue';
import { useAnswer } from '../lib/task';
import { useCohort } from '../stores/cohort';
import EditDialog from './EditDialog.vue';

const props = defineProps<{ plan: Omit<Plan, 'curves'> }>();
const cohort = useCohort();
const original = ref(props.plan.replanOf ?? '');
const { answer: found } = useAnswer('rowsAt', () => {
  const query = {
    ignoreOverlap: false,
    search: original.value,
    filter: 'all',
    sort: 'uncertainty',
    descending: true,
  } as const;
  return cohort.current && { ...cohort.current, query, offset: 0, limit: 50 };
});
</script>

<template>
  <EditDialog
    :title="`Link ${plan.id} to its original`"
    action="Save"
    :edit="{ kind: 'link', id: plan.id, original: original.trim() || null }"
  >
    <p class="muted">
      The original leaves the shortlist, and the two are shown as before and after. A blank removes the link.
    </p>
    <label class="field"
      ><span>This plan is a replan of</span
      ><input v-model="original" list="originals" autofocus autocomplete="off" placeholder="Plan ID"
    /></label>
    <datalist id="originals">
      <template v-for="(row, index) in found?.rows" :key="index">
        <option v-if="row.kind === 'plan' && row.id !== plan.id" :value="row.id" />
      </template>
    </datalist>
  </EditDialog>
</template>
