import type { Edit, ReviewScope } from '@planfront/cohort';
import { monthScope, vocabulary } from '@planfront/present/words';
import type { ListPage, Outcome, Overview, Params } from '@planfront/service/client';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { call } from '../lib/host';
import { useTask } from '../lib/task';
import { useMessages } from './messages';
import { useShell } from './shell';
import { useViewState } from './view-state';

type Rows = Params<'overview'>['list'];

/** The open cohort. */
export const useCohort = defineStore('cohort', () => {
  const messages = useMessages();
  const shell = useShell();
  const viewState = useViewState();
  const task = useTask();
  const path = ref<string | null>(null);
  const overview = shallowRef<Overview | null>(null);
  const ignoreOverlap = ref(false);
  const selected = viewState.kept<string | null>('selected', null);
  /** The plans under review. It changes through `review`. */
  const scope = viewState.kept<ReviewScope>('scope', { kind: 'all' });
  /** The time of the latest import that has been put under review. */
  const importSeen = viewState.kept('importSeen', '');
  /** Known even when an analysis has failed, and so there is no overview to tell. */
  const hasEdited = ref(false);

  /** Names the cohort in a request. A new object after each analysis, so that whatever reads it asks again. */
  const current = computed(() => (overview.value && path.value !== null ? { cohort: path.value } : null));
  const words = computed(() => overview.value && vocabulary(overview.value.protocol));

  let rowsInView = (): Rows => undefined;
  let brought: { rows: Rows; page: ListPage | undefined } | undefined;

  /** Has each overview bring those rows of the list. The result hands them over, once, if they are still those wanted. */
  function bringRows(wanted: () => Rows): () => ListPage | undefined {
    rowsInView = wanted;
    return () => {
      const last = brought;
      brought = undefined;
      return JSON.stringify(last?.rows) === JSON.stringify(wanted()) ? last?.page : undefined;
    };
  }

  /** `keepsPlace` is for when the user is at work on a plan, whom a colleague's import must not take elsewhere. */
  async function refresh({ keepsPlace = false } = {}): Promise<void> {
    const cohort = path.value;
    if (cohort === null) return;
    const rows = rowsInView();
    const latest = await task.run('overview', {
      cohort,
      ignoreOverlap: ignoreOverlap.value,
      scope: scope.value,
      list: rows,
    });
    if (cohort !== path.value) return;
    const natural = latest && !keepsPlace && scopeAfter(latest);
    if (natural) return review(natural);
    if (latest) brought = { rows, page: latest.list };
    // Results that a failed analysis has outdated must not stay on screen.
    if (latest || task.failure) overview.value = latest ?? null;
  }
  watch(ignoreOverlap, () => overview.value && refresh({ keepsPlace: true }));

  /** New plans come under review, by their month's name where that says the same. Null if no import is new or undone. */
  function scopeAfter({ lastImport }: Overview): ReviewScope | null {
    if ((lastImport?.at ?? '') === importSeen.value) return null;
    importSeen.value = lastImport?.at ?? '';
    viewState.forget('search', 'filter');
    return lastImport?.month ? monthScope(lastImport.month) : { kind: lastImport ? 'last-import' : 'all' };
  }

  function review(plans: ReviewScope): Promise<void> {
    [scope.value, selected.value] = [plans, null];
    return refresh({ keepsPlace: true });
  }

  function open(cohort: string | null): void {
    task.cancel();
    const loading = viewState.load(cohort);
    [path.value, overview.value, ignoreOverlap.value] = [cohort, null, false];
    [shell.tab, shell.dialog, hasEdited.value] = ['priorities', null, false];
    void loading.then((isLatest) => (isLatest ? refresh() : undefined));
  }

  /** Resolves when the change is saved; the analysis follows. Returns why it was refused, or null. */
  async function settle(change: Promise<Outcome<null>>, keepsPlace = false): Promise<string | null> {
    const outcome = await change;
    hasEdited.value ||= outcome.ok;
    // With the service gone, what was typed must stay on screen to be copied.
    if (outcome.ok || outcome.code !== 'unreachable') void refresh({ keepsPlace });
    return outcome.ok ? null : outcome.message;
  }

  const tryEdit = (edit: Edit, cohort = path.value!): Promise<string | null> =>
    settle(call('edit', { cohort, edit }), true);

  async function edit(change: Edit, cohort?: string): Promise<void> {
    const refusal = await tryEdit(change, cohort);
    if (refusal) messages.show('error', refusal);
  }

  async function act(method: 'undo' | 'redo' | 'saveAgain'): Promise<void> {
    const what = method === 'saveAgain' ? null : overview.value?.[method];
    const refusal = await settle(call(method, { cohort: path.value! }));
    if (refusal) messages.show('error', refusal);
    else if (what) messages.show('good', `${method === 'undo' ? 'Undid' : 'Redid'} ${what}.`);
  }

  return {
    path,
    overview,
    ignoreOverlap,
    selected,
    scope,
    hasEdited,
    current,
    words,
    task,
    bringRows,
    refresh,
    review,
    open,
    tryEdit,
    edit,
    act,
  };
});
