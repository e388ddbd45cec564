<script setup lang="ts">
import { X } from '@lucide/vue';
import { onBeforeUnmount, onMounted, useId, useTemplateRef } from 'vue';
import { useShell } from '../stores/shell';
import ToastStack from './ToastStack.vue';

defineProps<{ title: string; size?: 'wide' | 'large' | 'full' }>();
defineEmits<{ submit: [] }>();

const shell = useShell();
const element = useTemplateRef('element');
const titleId = useId();

onMounted(() => element.value!.showModal());
// Closing it, and not only removing it, gives the focus back.
onBeforeUnmount(() => element.value!.close());
</script>

<template>
  <dialog
    ref="element"
    class="card"
    :class="size"
    :aria-labelledby="titleId"
    @close="element && (shell.dialog = null)"
  >
    <form novalidate @submit.prevent="$emit('submit')">
      <header class="row">
        <h2 :id="titleId" class="grow clip">{{ title }}</h2>
        <button type="button" class="quiet icon" aria-label="Close" @click="shell.dialog = null">
          <X />
        </button>
      </header>
      <div class="content stack scroll"><slot /></div>
      <div class="notice"><slot name="notice" /></div>
      <footer v-if="$slots.actions" class="row"><slot name="actions" /></footer>
    </form>
    <ToastStack />
  </dialog>
</template>

<style scoped>
dialog {
  width: 500px;
  max-width: calc(100vw - 48px);
  max-height: none;
  padding: 0;
  overflow: visible;
  color: inherit;
  box-shadow: var(--shadow);
}
dialog::backdrop {
  background: rgb(10 22 28 / 50%);
}
.wide {
  width: 760px;
}
.large,
.full {
  width: 1160px;
}
.notice {
  padding: 0 var(--space-5) var(--space-3);
}
.notice:empty {
  display: none;
}
form {
  display: flex;
  flex-direction: column;
  max-height: calc(100vh - 48px);
}
.full form {
  height: min(100vh - 48px, 980px);
}
header {
  padding: var(--space-2) var(--space-3) var(--space-2) var(--space-5);
  border-bottom: 1px solid var(--rule);
}
.content {
  flex: 1 1 auto;
  gap: var(--space-4);
  padding: var(--space-4) var(--space-5);
}
/* A full dialog holds panes side by side, up to its edges. */
.full .content {
  flex: 1;
  flex-direction: row;
  gap: 0;
  padding: 0;
}
footer {
  justify-content: flex-end;
  padding: var(--space-3) var(--space-5);
  border-top: 1px solid var(--rule);
}
</style>
