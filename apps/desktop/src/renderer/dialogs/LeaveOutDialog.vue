<script setup lang="ts">
import type { Plan } from '@planfront/cohort';
import { ref } from 'vue';
import EditDialog from './EditDialog.vue';

defineProps<{ plan: Omit<Plan, 'curves'> }>();
const reason = ref('');
</script>

<template>
  <EditDialog
    :title="`Leave ${plan.id} out`"
    action="Leave out"
    :edit="{ kind: 'leave-out', id: plan.id, reason }"
  >
    <p class="muted">No other plan will be compared with it. It stays in the list, and is still scored.</p>
    <label class="field"
      ><span>Reason, for the report</span
      ><input v-model="reason" autofocus placeholder="For example: rectal spacer"
    /></label>
  </EditDialog>
</template>
