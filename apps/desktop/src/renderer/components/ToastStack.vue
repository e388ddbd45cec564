<script setup lang="ts">
import { useMessages } from '../stores/messages';
import NoteBox from './NoteBox.vue';

const messages = useMessages();
</script>

<template>
  <div class="toasts stack tight" role="status">
    <NoteBox v-for="{ id, tone, text } in messages.toasts" :key="id" :tone="tone" class="toast">
      {{ text }}
      <template v-if="tone !== 'good'" #actions>
        <button class="compact" @click="messages.dismiss(id)">Dismiss</button>
      </template>
    </NoteBox>
  </div>
</template>

<style scoped>
.toasts {
  position: fixed;
  bottom: var(--space-5);
  left: var(--space-5);
  z-index: 20;
  max-width: min(560px, 80vw);
  pointer-events: none;
}
.toast {
  border: 1px solid var(--tone);
  box-shadow: var(--shadow);
}
.toast button {
  pointer-events: auto;
}
</style>
