<script setup lang="ts">
import { count, grouped } from '@planfront/present/words';
import { computed } from 'vue';
import DoseSentence from '../../../components/DoseSentence.vue';
import { useCohort } from '../../../stores/cohort';
import { useShell } from '../../../stores/shell';
import ListToolbar from './ListToolbar.vue';
import PlanList from './PlanList.vue';
import WarningList from './WarningList.vue';

const [cohort, shell] = [useCohort(), useShell()];
const overview = computed(() => cohort.overview!);
</script>

<template>
  <section class="stack priorities" aria-label="Priorities">
    <div>
      <h2 aria-live="polite"><DoseSentence :text="overview.summary" /></h2>
      <p class="muted facts">
        <span v-if="cohort.ignoreOverlap"
          ><strong
            >Ignoring {{ cohort.words?.anatomy }}: difficult anatomy counts against a plan here, but not in
            reports.</strong
          ></span
        >
        <span v-else-if="overview.shortlisted"
          >{{ grouped(overview.decided) }} of {{ grouped(overview.shortlisted) }} decided</span
        >
        <span v-if="!overview.unsaved && !cohort.ignoreOverlap">All changes saved</span>
        <span v-if="overview.skipped.total">
          <button class="link" @click="shell.dialog = { name: 'skipped' }">
            {{ count(overview.skipped.total, 'row') }} set aside
          </button>
        </span>
      </p>
    </div>
    <WarningList v-if="overview.warnings.length" :warnings="overview.warnings" />
    <ListToolbar />
    <PlanList />
  </section>
</template>

<style scoped>
.priorities {
  container-type: inline-size;
  padding: var(--space-4);
}
.facts > span + span::before {
  content: '·';
  margin: 0 6px;
}
</style>
