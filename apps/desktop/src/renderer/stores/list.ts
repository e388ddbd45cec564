import type { ListQuery, PlanRow } from '@planfront/service/client';
import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { call } from '../lib/host';
import { useAnswer } from '../lib/task';
import { useCohort } from './cohort';
import { useViewState } from './view-state';

/** Rows are fetched in steps of this many, with a step's margin on either side of those in view. */
const STEP = 10;
/** Every row is this tall, so that only those in view need to exist. */
export const ROW_HEIGHT = 44;
/** The service gives no more at once. */
export const MAX_ROWS = 500;

type Order = Pick<ListQuery, 'sort' | 'descending' | 'isUngrouped'>;

const USUAL_ORDER: Order = { sort: 'usual', descending: true, isUngrouped: false };
const PAPER_ORDER: Order = { sort: 'uncertainty', descending: true, isUngrouped: true };

/** The part of the priority list that is in view, and how it is searched and ordered. */
export const useList = defineStore('list', () => {
  const [cohort, { kept }] = [useCohort(), useViewState()];
  // A search may be for a patient's name. It is stored only if it found a plan, as the cohort then holds that text anyway.
  const found = ref('');
  const search = kept('search', '', (text) => (text === found.value ? text : ''));
  const filter = kept<ListQuery['filter']>('filter', 'all');
  const order = kept('order', USUAL_ORDER);
  const firstInView = ref(0);

  const isPaperOrder = computed({
    get: () => order.value.isUngrouped === true,
    set: (isOn) => (order.value = isOn ? PAPER_ORDER : USUAL_ORDER),
  });
  /** The paper's figures and its two models are in sight where they order the list. */
  const showsPaper = computed(() => isPaperOrder.value || cohort.overview?.rule === 'frontier');

  const query = computed((): ListQuery => ({
    ...order.value,
    search: search.value,
    filter: filter.value,
    scope: cohort.scope,
    ignoreOverlap: cohort.ignoreOverlap,
  }));
  const height = ref(innerHeight);
  addEventListener('resize', () => (height.value = Math.max(height.value, innerHeight)));
  const limit = computed(() => Math.min(MAX_ROWS, STEP * (Math.ceil(height.value / ROW_HEIGHT / STEP) + 2)));
  const offset = computed(() => Math.max(0, STEP * (Math.floor(firstInView.value / STEP) - 1)));
  const inView = computed(() => ({ query: query.value, offset: offset.value, limit: limit.value }));
  const { answer: page, task } = useAnswer(
    'list',
    () => cohort.current && { ...cohort.current, ...inView.value },
    cohort.bringRows(() => inView.value),
  );

  watch(query, () => (firstInView.value = 0));
  watch(showsPaper, (isShown) => (cohort.ignoreOverlap &&= isShown));
  watch(page, (latest) => {
    if (!latest) return;
    found.value = latest.matching > 0 ? search.value : '';
    cohort.selected ??= latest.rows.find((row) => row.kind === 'plan')?.id ?? null;
  });

  function sortBy(sort: string): void {
    const descending = order.value.sort === sort ? !order.value.descending : sort !== 'id';
    order.value = { ...order.value, sort, descending };
  }

  function showAll(): void {
    [search.value, filter.value] = ['', 'all'];
  }

  let turn = Promise.resolve();
  /** Keys take effect in the order of their pressing, so that a quick decision never lands on the plan before. */
  function inTurn(step: () => void | Promise<void>): Promise<void> {
    return (turn = turn.then(step, step));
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
    const { total, offset: first, rows: atHand } = page.value;
    const top = isPaperOrder.value ? 0 : 1;
    const wanted = Math.max(top, Math.min(total - 1, from === null ? top : from + rows));
    const [start, end] = [Math.max(0, wanted - 1), Math.min(total, wanted + 2)];
    const outcome =
      start >= first && end <= first + atHand.length
        ? null
        : await call('rowsAt', { ...cohort.current, query: query.value, offset: start, limit: 3 });
    const source = outcome?.ok ? outcome.value : page.value;
    // A group's heading is stepped over; a plan is always next to one.
    const candidates = [wanted, wanted + Math.sign(rows)].map((index) => source.rows[index - source.offset]);
    cohort.selected = candidates.find((row): row is PlanRow => row?.kind === 'plan')?.id ?? cohort.selected;
  }

  return {
    search,
    filter,
    order,
    isPaperOrder,
    showsPaper,
    query,
    firstInView,
    page,
    task,
    sortBy,
    showAll,
    inTurn,
    selectedIndex,
    move,
  };
});
