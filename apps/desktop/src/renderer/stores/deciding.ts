import type { Decision } from '@planfront/cohort';
import { count } from '@planfront/present/words';
import type { ListPage, PlanRow } from '@planfront/service/client';
import { defineStore } from 'pinia';
import { computed, ref, shallowReactive, shallowRef, watch } from 'vue';
import { commonReasons, withReason } from '../lib/reasons';
import { useCohort } from './cohort';
import { MAX_ROWS, useList } from './list';
import { useMessages } from './messages';

/** How long a key waits for the selected plan's panel, which never comes if its request has failed. */
const PATIENCE_MS = 10_000;

/** The decision form on screen. A key goes through it, since it may hold a note that is not yet saved. */
export interface OpenForm {
  readonly id: string;
  decide(choice: Decision['choice'], reason?: string): Promise<void>;
  write(): void;
}

/** Deciding by key or button: on the ticked plans if there are any, and else on the selected one. */
export const useDeciding = defineStore('deciding', () => {
  const [cohort, list, messages] = [useCohort(), useList(), useMessages()];
  const form = shallowRef<OpenForm | null>(null);
  /** Each row as it was last shown. */
  const ticked = shallowReactive(new Map<string, PlanRow>());
  /** The note has been asked for and is not there yet, so letters are the start of its text and no commands. */
  const isNoteAwaited = ref(false);
  const reasons = computed(() => (cohort.overview ? commonReasons(cohort.overview.protocol) : []));

  const plansIn = (page: ListPage | null | undefined): PlanRow[] =>
    page?.rows.filter((row) => row.kind === 'plan') ?? [];

  watch([() => cohort.path, () => cohort.scope], () => ticked.clear());
  watch(
    () => list.page,
    (page) => plansIn(page).forEach((row) => ticked.has(row.id) && ticked.set(row.id, row)),
  );

  function tick(id: string | null): void {
    const row = plansIn(list.page).find((each) => each.id === id);
    if (row && !ticked.delete(row.id)) ticked.set(row.id, row);
  }

  /** Ticks the listed plans that wait for a decision, as far as the search and the filter show them. */
  async function tickWaiting(): Promise<void> {
    const query = { ...list.query, filter: list.filter === 'all' ? 'undecided' : list.filter } as const;
    const page = await messages.ask('rowsAt', { ...cohort.current!, query, offset: 0, limit: MAX_ROWS });
    for (const row of plansIn(page)) {
      const isListed = row.group === 'replan' || row.group === 'review';
      if (isListed && (row.decision?.choice ?? 'undecided') === 'undecided') ticked.set(row.id, row);
    }
    if (page && ticked.size === 0) sayNoneWaits();
  }

  function formOfSelected(): Promise<OpenForm | null> {
    const id = cohort.selected;
    if (id === null || form.value?.id === id) return Promise.resolve(id === null ? null : form.value);
    return new Promise((resolve) => {
      const finish = (): void => {
        stop();
        clearTimeout(timer);
        resolve(form.value?.id === id ? form.value : null);
      };
      const timer = setTimeout(finish, PATIENCE_MS);
      const stop = watch(() => form.value?.id === id || cohort.selected !== id, finish);
    });
  }

  async function decideTicked(choice: Decision['choice'], reason?: string): Promise<void> {
    const decisions = [...ticked.values()].map(({ id, shown, decision }) => {
      const seen = { choice: decision?.choice ?? 'undecided', note: decision?.note ?? '' };
      return reason
        ? { id, choice, shown, seen, note: withReason(seen.note, reason) }
        : { id, choice, shown, seen: { choice: seen.choice } };
    });
    const refusal = await cohort.tryEdit({ kind: 'decide-several', decisions });
    if (refusal) return messages.show('error', refusal);
    ticked.clear();
    const done = { accept: 'accepted', replan: 'marked for replanning', undecided: 'left undecided' }[choice];
    messages.show('good', `${count(decisions.length, 'plan')} ${done}.`);
  }

  const decide = (choice: Decision['choice'], reason?: string): Promise<void> =>
    list.inTurn(async () =>
      ticked.size ? decideTicked(choice, reason) : (await formOfSelected())?.decide(choice, reason),
    );

  async function write(): Promise<void> {
    isNoteAwaited.value = true;
    await list.inTurn(async () => (await formOfSelected())?.write());
    isNoteAwaited.value = false;
  }

  const next = (): Promise<void> =>
    list.inTurn(async () => {
      if (!cohort.current) return;
      const request = { ...cohort.current, query: list.query, after: cohort.selected };
      const found = await messages.ask('nextUndecided', request);
      if (found) cohort.selected = found.id;
      else if (found === null) sayNoneWaits();
    });

  function sayNoneWaits(): void {
    const isNarrowed = list.search !== '' || !['all', 'shortlist', 'undecided'].includes(list.filter);
    messages.show(
      'good',
      isNarrowed
        ? 'No plan that fits the search and the filter waits for a decision.'
        : 'No listed plan waits for a decision.',
    );
  }

  return { form, ticked, isNoteAwaited, reasons, tick, tickWaiting, decide, write, next };
});
