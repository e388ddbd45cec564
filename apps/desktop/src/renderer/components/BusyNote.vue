<script setup lang="ts">
import type { Task } from '../lib/task';

defineProps<{ task: Task; label: string; canCancel?: boolean }>();
</script>

<template>
  <div v-if="task.isSlow" class="busy card padded stack" role="status">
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
.busy {
  position: absolute;
  top: 38%;
  left: 50%;
  z-index: 5;
  align-items: center;
  width: 320px;
  translate: -50% -50%;
  box-shadow: var(--shadow);
}
progress {
  width: 100%;
}
</style>
