<script setup lang="ts">
import { ArrowDown, ArrowUp, SearchX } from '@lucide/vue';
import { count, headingOf, inSentence } from '@planfront/present/words';
import type { Group } from '@planfront/service/client';
import { computed, onMounted, useTemplateRef, watch } from 'vue';
import EmptyState from '../../../components/EmptyState.vue';
import NoteBox from '../../../components/NoteBox.vue';
import VerdictChip from '../../../components/VerdictChip.vue';
import { useCohort } from '../../../stores/cohort';
import { useList } from '../../../stores/list';
import PlanListRow from './PlanListRow.vue';

/** Every row is this tall, so that only those in view need to exist. */
const ROW_HEIGHT = 48;
const HEADER_HEIGHT = 44;
const KEY_STEPS: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};
const MEANINGS: Record<Group, string> = {
  replan: 'more dose than uncertainty can excuse',
  review: 'others did clearly better',
  none: 'little to gain',
  unassessed: 'nothing to compare with, so not known to be good',
  superseded: 'off the shortlist',
};

const [cohort, list] = [useCohort(), useList()];
const grid = useTemplateRef('grid');

const others = computed(() =>
  cohort.overview!.protocol.variables.filter(({ key }) => key !== cohort.words!.input.key),
);
const columns = computed((): { sort: string; label: string; isOther?: boolean }[] => {
  const { input, gainHeading } = cohort.words!;
  return [
    { sort: 'id', label: 'Plan' },
    { sort: `value:${input.key}`, label: headingOf(input) },
    { sort: 'attainable', label: headingOf({ ...input, label: 'Attainable' }) },
    { sort: 'gain', label: gainHeading },
    ...others.value.map((variable) => ({
      sort: `value:${variable.key}`,
      label: headingOf(variable),
      isOther: true,
    })),
    { sort: 'uncertainty', label: 'Uncertainty needed (%)' },
    { sort: 'decision', label: 'Decision' },
  ];
});
const layout = computed(() => ({
  '--narrow-columns':
    'minmax(138px, 3fr) repeat(2, minmax(78px, 1fr)) minmax(56px, 1fr) minmax(98px, 1.2fr) minmax(112px, 1.2fr)',
  '--wide-columns': `minmax(250px, 3.6fr) repeat(2, minmax(82px, 1fr)) minmax(64px, 1fr) ${'minmax(76px, 1fr) '.repeat(others.value.length)}minmax(104px, 1.2fr) minmax(112px, 1.2fr)`,
  '--row-height': `${ROW_HEIGHT}px`,
  '--header-height': `${HEADER_HEIGHT}px`,
}));
const rows = computed(
  () => list.page?.rows.map((row, index) => ({ row, index: list.page!.offset + index })) ?? [],
);
const hasLimited = computed(() => rows.value.some(({ row }) => row.kind === 'plan' && row.ceilingLimited));
const active = computed(() =>
  rows.value.find(({ row }) => row.kind === 'plan' && row.id === cohort.selected),
);

async function revealSelected(): Promise<void> {
  const index = await list.selectedIndex();
  if (index === null || !grid.value) return;
  const { scrollTop, clientHeight } = grid.value;
  const lowest = (index + 1) * ROW_HEIGHT + HEADER_HEIGHT - clientHeight;
  grid.value.scrollTop = Math.min(index === 1 ? 0 : index * ROW_HEIGHT, Math.max(scrollTop, lowest));
}

function onKey(event: KeyboardEvent): void {
  if (!(event.key in KEY_STEPS)) return;
  event.preventDefault();
  void list.move(KEY_STEPS[event.key]!);
}

onMounted(() => {
  grid.value!.scrollTop = list.firstInView * ROW_HEIGHT;
  void revealSelected();
});
watch(() => cohort.selected, revealSelected);
watch(
  () => list.query,
  () => grid.value?.scrollTo({ top: 0 }),
);
</script>

<template>
  <NoteBox v-if="list.task.failure" tone="error">
    {{ list.task.failure.message }}
    <template #actions><button class="compact" @click="cohort.refresh()">Try again</button></template>
  </NoteBox>
  <div
    v-show="list.page?.total !== 0"
    ref="grid"
    class="grid card scroll"
    role="grid"
    tabindex="0"
    aria-label="Plans"
    :aria-busy="list.task.isBusy"
    :aria-rowcount="(list.page?.total ?? 0) + 1"
    :aria-activedescendant="active && `row-${active.index}`"
    :style="layout"
    @scroll="list.firstInView = Math.floor(grid!.scrollTop / ROW_HEIGHT)"
    @keydown.self="onKey"
  >
    <div class="header" role="row" aria-rowindex="1">
      <div
        v-for="{ sort, label, isOther } in columns"
        :key="sort"
        :class="{ other: isOther }"
        role="columnheader"
        :aria-sort="
          list.options.sort === sort ? (list.options.descending ? 'descending' : 'ascending') : undefined
        "
      >
        <button class="quiet" :title="`Order by ${label}`" @click="list.sortBy(sort)">
          <span
            >{{ label
            }}<component
              :is="list.options.descending ? ArrowDown : ArrowUp"
              v-if="list.options.sort === sort"
          /></span>
        </button>
      </div>
    </div>
    <div
      class="body"
      role="rowgroup"
      :style="{
        height: `${(list.page?.total ?? 0) * ROW_HEIGHT}px`,
        paddingTop: `${(list.page?.offset ?? 0) * ROW_HEIGHT}px`,
      }"
    >
      <template v-for="{ row, index } in rows" :key="index">
        <div v-if="row.kind === 'group'" class="group" role="row" :aria-rowindex="index + 2">
          <div class="row" role="gridcell" :aria-colspan="columns.length">
            <VerdictChip :verdict="row.group" />
            <span class="muted">{{ count(row.size, 'plan') }}: {{ MEANINGS[row.group] }}</span>
          </div>
        </div>
        <PlanListRow
          v-else
          :id="`row-${index}`"
          :row="row"
          :input="cohort.words!.input"
          :others="others"
          :aria-rowindex="index + 2"
          :aria-selected="row.id === cohort.selected"
          @click="cohort.selected = row.id"
        />
      </template>
    </div>
  </div>
  <p v-if="hasLimited" class="small muted footnote">
    † Says nothing about {{ inSentence(cohort.words!.input.label) }}: for these plans, go by “{{
      cohort.words!.gainHeading
    }}”.
  </p>
  <div v-if="list.page?.total === 0" class="grid card row">
    <EmptyState :icon="SearchX" title="No plan matches">
      Nothing in this cohort fits the search and the filter.
      <template #actions
        ><button @click="Object.assign(list.options, { search: '', filter: 'all' })">
          Show all plans
        </button></template
      >
    </EmptyState>
  </div>
</template>

<style scoped>
.grid {
  --columns: var(--wide-columns);
  flex: 1;
  overflow-anchor: none;
}
/* What ranks a plan stays in view. Its other values are in its panel. */
@container (width < 850px) {
  .grid {
    --columns: var(--narrow-columns);
  }
  .grid :deep(.other) {
    display: none;
  }
}
.grid[aria-busy='true'] .body {
  opacity: 0.4;
  transition: opacity 150ms 250ms;
}
.footnote {
  margin: -6px 0 -8px;
}
.header,
.body {
  min-width: min-content;
}
.header {
  position: sticky;
  top: 0;
  z-index: 1;
  display: grid;
  grid-template-columns: var(--columns);
  height: var(--header-height);
  border-bottom: 1px solid var(--rule);
  background: var(--surface);
}
.header button {
  justify-content: flex-end;
  gap: 2px;
  width: 100%;
  height: 100%;
  padding: 0 var(--space-2) 0 0;
  border-radius: 0;
  color: var(--muted);
  font-size: var(--text-small);
  line-height: 1.25;
  text-align: right;
  white-space: normal;
  outline-offset: -2px;
}
.header span {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
.header > :is(:first-child, :last-child) button {
  justify-content: flex-start;
  padding-left: var(--space-4);
}
.header [aria-sort] button {
  color: var(--ink);
  font-weight: 600;
}
.header svg.lucide {
  width: 12px;
  height: 12px;
  margin-left: 2px;
  vertical-align: -2px;
}
.group {
  display: flex;
  align-items: center;
  height: var(--row-height);
  padding: 0 var(--space-3);
  border-bottom: 1px solid var(--rule);
  background: var(--sunken);
  white-space: nowrap;
}
</style>
