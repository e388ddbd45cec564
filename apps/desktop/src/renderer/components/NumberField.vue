<script setup lang="ts">
import { ref, watch } from 'vue';
import { parseTyped } from '../lib/numbers';

defineProps<{ label: string; placeholder?: string; isLabelHidden?: boolean; autofocus?: boolean }>();
/** Undefined when blank, and NaN when what is typed is no number. */
const value = defineModel<number | undefined>();

const shown = (): string => (value.value === undefined ? '' : String(Number(value.value.toPrecision(10))));
const text = ref(shown());
watch(value, () => Object.is(parseTyped(text.value), value.value) || (text.value = shown()));
</script>

<template>
  <label class="field">
    <span :class="{ 'hidden-label': isLabelHidden }">{{ label }}</span>
    <input
      v-model="text"
      inputmode="decimal"
      autocomplete="off"
      size="4"
      :autofocus="autofocus"
      :placeholder="placeholder"
      :aria-invalid="Number.isNaN(value)"
      @input="value = parseTyped(text)"
    />
  </label>
</template>
