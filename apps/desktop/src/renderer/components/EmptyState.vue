<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ icon: Component; title: string }>();
</script>

<template>
  <div class="empty stack">
    <span class="disc"><component :is="icon" /></span>
    <h2>{{ title }}</h2>
    <div class="muted stack tight"><slot /></div>
    <div v-if="$slots.actions" class="row wrap"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.empty {
  align-items: center;
  max-width: 520px;
  margin: auto;
  padding: var(--space-6) var(--space-5);
  text-align: center;
  overflow-wrap: anywhere;
}
.disc {
  display: grid;
  place-items: center;
  width: 48px;
  height: 48px;
  border-radius: 50%;
  background: var(--accent-soft);
  color: var(--accent);
}
.disc svg.lucide {
  width: 22px;
  height: 22px;
}
</style>
