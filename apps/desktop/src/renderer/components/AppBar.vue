<script setup lang="ts">
import { CircleHelp, Settings } from '@lucide/vue';
import { useShell } from '../stores/shell';

defineProps<{ helpPage?: string }>();
const shell = useShell();
</script>

<template>
  <header class="bar row">
    <img src="../../../../../resources/icon.svg" alt="" width="26" height="26" />
    <slot />
    <button
      class="quiet icon"
      aria-label="Settings"
      title="Settings"
      @click="shell.dialog = { name: 'settings' }"
    >
      <Settings />
    </button>
    <button
      class="quiet icon"
      aria-label="Help"
      title="Help (F1)"
      @click="shell.dialog = { name: 'help', page: helpPage }"
    >
      <CircleHelp />
    </button>
  </header>
</template>

<style scoped>
.bar {
  flex: none;
  height: 52px;
  padding: 0 var(--space-3) 0 var(--space-4);
  border-bottom: 1px solid var(--rule);
  background: var(--surface);
}
.bar > button,
.bar > :slotted(button) {
  flex: none;
}
@media (width < 1180px) {
  .bar {
    gap: var(--space-1);
    padding: 0 var(--space-2) 0 var(--space-3);
  }
}
@media (height < 600px) {
  .bar {
    height: 46px;
  }
}
</style>
