<script setup lang="ts">
defineProps<{ text: string }>();

/** Splitting at this leaves the quantities at the odd places. */
const QUANTITY = /(\d[\d.,]* (?:(?:c?Gy|cc)\b|%))/;
</script>

<template>
  <span v-for="(part, index) in text.split(QUANTITY)" :key="index" :class="{ quantity: index % 2 }">{{
    part
  }}</span>
</template>

<style scoped>
/* No line ends between a number and its unit. */
.quantity {
  white-space: nowrap;
}
</style>
