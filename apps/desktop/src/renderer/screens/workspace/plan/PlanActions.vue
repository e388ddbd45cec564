<script setup lang="ts">
import { EyeOff, Link2, Pencil, Trash2 } from '@lucide/vue';
import type { PlanDetail } from '@planfront/service/client';
import { useCohort } from '../../../stores/cohort';
import { useMessages } from '../../../stores/messages';
import { useShell } from '../../../stores/shell';

const props = defineProps<{ detail: PlanDetail }>();
const [cohort, messages, shell] = [useCohort(), useMessages(), useShell()];

async function remove(): Promise<void> {
  const { id } = props.detail.plan;
  const refusal = await cohort.tryEdit({ kind: 'remove', id });
  messages.show(
    refusal ? 'error' : 'warning',
    refusal ?? `${id} was removed from the cohort. Undo brings it back.`,
  );
  if (!refusal) cohort.selected = null;
}
</script>

<template>
  <section class="stack tight" aria-label="Change this plan">
    <div class="actions">
      <button class="compact" @click="shell.dialog = { name: 'correct', plan: detail.plan }">
        <Pencil /> Correct
      </button>
      <button
        v-if="detail.plan.leftOut === undefined"
        class="compact"
        @click="shell.dialog = { name: 'leave-out', plan: detail.plan }"
      >
        <EyeOff /> Leave out
      </button>
      <button class="compact" @click="shell.dialog = { name: 'link', plan: detail.plan }">
        <Link2 /> Link to original
      </button>
      <button class="compact" @click="remove"><Trash2 /> Remove</button>
    </div>
    <p v-if="detail.plan.source" class="small muted">
      From {{ detail.plan.source.row ? `row ${detail.plan.source.row} of` : '' }}
      {{ detail.plan.source.file }}
    </p>
  </section>
</template>

<style scoped>
svg.lucide {
  width: 13px;
  height: 13px;
}
.actions {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 6px;
}
</style>
