import type { ListQuery, PlanRow } from '@planfront/service/client';
import { defineStore } from 'pinia';
import { computed, reactive, ref, watch } from 'vue';
import { call } from '../lib/host';
import { useAnswer } from '../lib/task';
import { useCohort } from './cohort';

/** Rows are fetched in steps of this many, with a step's margin on either side of those in view. */
const STEP = 40;
const DEFAULTS: Omit<ListQuery, 'ignoreOverlap'> = {
  search: '',
  filter: 'all',
  sort: 'uncertainty',
  descending: true,
};

/** The part of the priority list that is in view, and how it is searched and ordered. */
export const useList = defineStore('list', () => {
  const cohort = useCohort();
  const options = reactive({ ...DEFAULTS });
  const firstInView = ref(0);
  const query = computed((): ListQuery => ({ ...options, ignoreOverlap: cohort.ignoreOverlap }));
  const offset = computed(() => Math.max(0, STEP * (Math.floor(firstInView.value / STEP) - 1)));
  const { answer: page, task } = useAnswer(
    'list',
    () => cohort.current && { ...cohort.current, query: query.value, offset: offset.value, limit: 4 * STEP },
  );

  watch(
    () => cohort.path,
    () => {
      Object.assign(options, DEFAULTS);
      firstInView.value = 0;
    },
  );
  watch(page, () => (cohort.selected ??= page.value?.rows.find((row) => row.kind === 'plan')?.id ?? null));

  function sortBy(sort: string): void {
    Object.assign(options, { sort, descending: options.sort === sort ? !options.descending : sort !== 'id' });
  }

  /** Where the selected plan is among the rows; null if the list does not have it. */
  async function selectedIndex(): Promise<number | null> {
    const near = page.value?.rows.findIndex((row) => row.kind === 'plan' && row.id === cohort.selected) ?? -1;
    if (near >= 0) return page.value!.offset + near;
    if (!cohort.current || cohort.selected === null) return null;
    const outcome = await call('locate', { ...cohort.current, query: query.value, id: cohort.selected });
    return outcome.ok ? outcome.value.index : null;
  }

  /** Selects the plan that many rows on. */
  async function move(rows: number): Promise<void> {
    const from = await selectedIndex();
    if (!page.value?.total || !cohort.current) return;
    const wanted = Math.max(1, Math.min(page.value.total - 1, from === null ? 1 : from + rows));
    const isAtHand =
      wanted > page.value.offset &&
      wanted + 1 < page.value.offset + page.value.rows.length + Number(wanted + 1 === page.value.total);
    const outcome = isAtHand
      ? null
      : await call('rowsAt', { ...cohort.current, query: query.value, offset: wanted - 1, limit: 3 });
    const source = outcome?.ok ? outcome.value : page.value;
    // A group's heading is stepped over; a plan is always next to one.
    const candidates = [wanted, wanted + Math.sign(rows)].map((index) => source.rows[index - source.offset]);
    cohort.selected = candidates.find((row): row is PlanRow => row?.kind === 'plan')?.id ?? cohort.selected;
  }

  return { options, query, firstInView, page, task, sortBy, selectedIndex, move };
});
