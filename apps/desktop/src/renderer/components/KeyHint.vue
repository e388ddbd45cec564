<script setup lang="ts">
import { COMMANDS, type CommandName } from '@planfront/service/client';

defineProps<{ command: CommandName }>();
</script>

<template>
  <kbd aria-hidden="true">{{ COMMANDS[command].keys?.[0] }}</kbd>
</template>
