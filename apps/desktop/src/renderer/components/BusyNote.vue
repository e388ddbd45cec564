<script setup lang="ts">
import type { Task } from '../lib/task';

defineProps<{ task: Task; label: string; canCancel?: boolean }>();
</script>

<template>
  <div v-if="task.isBusy" class="busy card padded stack" role="status">
    <strong>{{ task.progress?.stage ?? label }}…</strong>
    <progress
      v-if="task.progress?.total"
      :value="task.progress.done"
      :max="task.progress.total"
      :aria-label="label"
    />
    <progress v-else :aria-label="label" />
    <button v-if="canCancel" @click="task.cancel()">Cancel</button>
  </div>
</template>

<style scoped>
/* Work that ends within a blink shows nothing. */
.busy {
  position: absolute;
  top: 38%;
  left: 50%;
  z-index: 5;
  align-items: center;
  width: 320px;
  translate: -50% -50%;
  box-shadow: var(--shadow);
  animation: appear 350ms step-end;
}
progress {
  width: 100%;
}
@keyframes appear {
  from {
    visibility: hidden;
  }
}
</style>
