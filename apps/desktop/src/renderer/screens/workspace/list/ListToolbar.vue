<script setup lang="ts">
import { inSentence } from '@planfront/present/words';
import type { ListQuery } from '@planfront/service/client';
import { computed } from 'vue';
import { useCohort } from '../../../stores/cohort';
import { useList } from '../../../stores/list';

const FILTERS: Record<ListQuery['filter'], string> = {
  all: 'All plans',
  shortlist: 'Shortlist',
  undecided: 'Still to decide',
  decided: 'Decided',
  flagged: 'Flagged',
  anatomy: 'Anatomy matters',
  'left-out': 'Left out',
};

const [cohort, list] = [useCohort(), useList()];
const orders = computed(() => ({ uncertainty: 'Uncertainty needed', gain: cohort.words!.gainHeading }));
const order = computed({
  get: () => (list.options.descending && list.options.sort in orders.value ? list.options.sort : ''),
  set: (sort) => Object.assign(list.options, { sort, descending: true }),
});
const allowsForOverlap = computed({
  get: () => !cohort.ignoreOverlap,
  set: (isOn) => (cohort.ignoreOverlap = !isOn),
});
</script>

<template>
  <div class="row wrap">
    <input
      v-model="list.options.search"
      type="search"
      placeholder="Find a plan, planner or note"
      aria-label="Find a plan"
      @keydown.enter="list.move(1)"
    />
    <select v-model="list.options.filter" aria-label="Show">
      <option v-for="(label, filter) in FILTERS" :key="filter" :value="filter">{{ label }}</option>
    </select>
    <select v-model="order" aria-label="Order">
      <option v-for="(label, sort) in orders" :key="sort" :value="sort">By {{ inSentence(label) }}</option>
      <option v-if="order === ''" value="" disabled>By the column chosen</option>
    </select>
    <span class="grow" />
    <label v-if="cohort.overview?.hasOverlap" class="row">
      <input v-model="allowsForOverlap" type="checkbox" role="switch" class="switch" />
      Allow for {{ cohort.words?.anatomy }}
    </label>
  </div>
</template>

<style scoped>
input[type='search'] {
  width: 224px;
}
input.switch {
  width: 34px;
  height: 20px;
  border: 3px solid transparent;
  border-radius: 10px;
  background: radial-gradient(circle closest-side, var(--surface) 92%, transparent) left / 14px 14px no-repeat
    var(--control-rule);
  appearance: none;
  cursor: pointer;
  transition: background-position 120ms;
}
input.switch:checked {
  background-color: var(--accent);
  background-position: right;
}
@media (forced-colors: active) {
  input.switch {
    width: 16px;
    appearance: auto;
  }
}
</style>
