<script setup lang="ts">
import KeyHint from '../../../components/KeyHint.vue';
import { useDeciding } from '../../../stores/deciding';

const COMMANDS = ['reason-1', 'reason-2', 'reason-3'] as const;

defineEmits<{ accept: [reason: string] }>();
const deciding = useDeciding();
</script>

<template>
  <div class="row reasons" role="group" aria-label="Accept for a common reason">
    <button
      v-for="(reason, index) in deciding.reasons"
      :key="reason"
      class="compact"
      :title="`Accept, with the note “${reason}”`"
      :aria-keyshortcuts="String(index + 1)"
      @click="$emit('accept', reason)"
    >
      <span class="clip">{{ reason }}</span> <KeyHint :command="COMMANDS[index]!" />
    </button>
  </div>
</template>

<style scoped>
.reasons {
  gap: var(--space-1);
  min-width: 0;
}
button.compact {
  flex: 1 1 auto;
  min-width: 0;
  padding: 0 6px;
  font-weight: 400;
}
@media (width < 1180px) {
  kbd {
    display: none;
  }
}
</style>
