import { cellText, type Finding, type Variable } from '@planfront/cohort';
import { because, type ReadingContext } from '../context';
import type { Column } from '../headings/column';
import { matcherFor, metricOf, type Tier } from '../headings/match-variable';
import { captionDoubt } from './caption-evidence';
import { askColumn, choosable, chosenPick, headingsOf, NO_COLUMN_OPTION, type ColumnPick } from './pick';

export function isRequired({ role }: Variable, { partial }: ReadingContext): boolean {
  return role !== 'environment' && !partial;
}

export function pickVariable(
  context: ReadingContext,
  columns: readonly Column[],
  variable: Variable,
  required = isRequired(variable, context),
): ColumnPick {
  const chosen = chosenPick(context, columns, variable.key);
  if (chosen && (chosen.column || !required)) return chosen;
  const matches = chosen ? [] : matcherFor(variable, context.protocol)(columns);
  const at = (...tiers: Tier[]): Column[] =>
    matches.filter(({ tier }) => tiers.includes(tier)).map(({ column }) => column);
  const { label } = variable;
  const ask = (text: Finding, options: readonly Column[]): ColumnPick =>
    askColumn(variable.key, text, options, required ? undefined : NO_COLUMN_OPTION);

  const tiers: Tier[][] = [['exact'], ['sure', 'bare', 'variant'], ['doubtful']];
  const candidates = tiers.map((tier) => at(...tier)).find(({ length }) => length > 0) ?? [];
  const [first] = candidates;
  if (candidates.length > 1) {
    return ask({ code: 'ask/which-column', headings: headingsOf(candidates), label }, candidates);
  }
  const doubt = first && captionDoubt(context, variable, first);
  const confirm = (column: Column, why: Finding | null): ColumnPick =>
    ask({ code: 'ask/confirm-column', heading: cellText(column.heading), label, doubt: why }, [
      column,
      ...choosable(columns).filter((other) => other !== column),
    ]);
  if (doubt) return confirm(first, doubt);
  if (first && at('exact').includes(first))
    return { column: first, why: because('exact-heading'), isExact: true };
  if (first && at('sure').includes(first))
    return { column: first, why: { code: 'why/heading-means', label } };
  if (first && at('bare').includes(first)) {
    return { column: first, why: { code: 'why/only-candidate', label } };
  }
  if (first) return confirm(first, doubtAbout(context, variable, first));
  const none: Finding = { code: 'why/no-heading', label, nearMisses: headingsOf(at('near-miss')) };
  return required
    ? ask({ code: 'ask/no-column', why: none }, choosable(columns))
    : { column: null, why: none };
}

function doubtAbout({ protocol }: ReadingContext, variable: Variable, { meaning }: Column): Finding | null {
  if (meaning.exponent === 1) return { code: 'doubt/mean-dose' };
  const metric = metricOf(variable, protocol);
  if (metric?.kind !== 'overlap') return null;
  return { code: 'doubt/share-of', own: variable.structure ?? '', other: metric.other };
}

/** The structure's own volume, which a part of it given in cc is divided by; null if cc cannot apply. */
export function volumeVariableFor(variable: Variable, { protocol }: ReadingContext): Variable | null {
  const kind = metricOf(variable, protocol)?.kind;
  if (kind !== 'overlap' && kind !== 'volume-at-dose') return null;
  const structure = variable.structure!;
  const declared = protocol.variables.find(
    (other) => other.structure === structure && metricOf(other, protocol)?.kind === 'volume',
  );
  return (
    declared ?? {
      key: `${structure.toLowerCase().replace(/[^\p{L}\d]/gu, '')}Volume`,
      label: `${structure} volume`,
      role: 'environment',
      unit: 'cc',
      uncertaintyWeight: 0,
      structure,
      metric: 'Volume',
      plausible: { min: 0.01, max: 10_000 },
    }
  );
}
