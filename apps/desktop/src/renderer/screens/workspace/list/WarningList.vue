<script setup lang="ts">
import { count } from '@planfront/present/words';
import { ref } from 'vue';
import DoseSentence from '../../../components/DoseSentence.vue';
import NoteBox from '../../../components/NoteBox.vue';
import { applyRemedy } from '../../../lib/remedies';
import type { Warning } from '@planfront/present';

defineProps<{ warnings: readonly Warning[] }>();
const isExpanded = ref(false);
</script>

<template>
  <div class="warnings stack tight scroll" role="group" aria-label="Warnings">
    <NoteBox
      v-for="({ message, remedies }, index) in isExpanded ? warnings : warnings.slice(0, 1)"
      :key="message"
      tone="warning"
    >
      <DoseSentence :text="message" />
      <button
        v-if="index === 0 && warnings.length > 1"
        class="link"
        :aria-expanded="isExpanded"
        @click="isExpanded = !isExpanded"
      >
        {{ isExpanded ? 'Show fewer' : count(warnings.length - 1, 'more warning') }}
      </button>
      <template v-if="remedies.length" #actions>
        <button
          v-for="{ label, action } in remedies"
          :key="label"
          class="compact remedy"
          @click="applyRemedy(action)"
        >
          <span class="clip">{{ label }}</span>
        </button>
      </template>
    </NoteBox>
  </div>
</template>

<style scoped>
.warnings {
  flex: none;
  max-height: 32vh;
}
.remedy {
  max-width: 240px;
}
</style>
