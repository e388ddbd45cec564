<script setup lang="ts">
import { Check, X } from '@lucide/vue';
import type { PlanDetail } from '@planfront/service/client';
import { computed } from 'vue';

const props = defineProps<{ goals: PlanDetail['goals'] }>();
const sources = computed(() => [...new Set(props.goals.flatMap(({ source }) => source ?? []))]);
</script>

<template>
  <table aria-label="Clinical goals">
    <tbody>
      <tr v-for="({ label, limit, value, isMet }, index) in goals" :key="index" :class="{ missed: !isMet }">
        <th scope="row">{{ label }}</th>
        <td class="muted">{{ limit }}</td>
        <td class="number">{{ value }}</td>
        <td class="number">
          <span class="chip" :class="{ review: !isMet }">
            <component :is="isMet ? Check : X" />{{ isMet ? 'Met' : 'Missed' }}
          </span>
        </td>
      </tr>
    </tbody>
  </table>
  <p v-if="sources.length" class="small muted">Source: {{ sources.join('; ') }}</p>
</template>

<style scoped>
.missed > :not(.muted) {
  font-weight: 600;
}
</style>
