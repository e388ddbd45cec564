import { inSentence, listOf, type Variable } from '@planfront/cohort';
import type { Context } from '../context';
import type { Column } from '../headings/column';
import { matcherFor, metricOf, type Tier } from '../headings/match-variable';
import { captionDoubt } from './caption-evidence';
import { askColumn, choosable, chosenPick, headingsOf, NO_COLUMN_OPTION, type ColumnPick } from './pick';

export function isRequired({ role }: Variable, { partial }: Context): boolean {
  return role !== 'environment' && !partial;
}

export function pickVariable(
  context: Context,
  columns: readonly Column[],
  variable: Variable,
  required = isRequired(variable, context),
): ColumnPick {
  const chosen = chosenPick(context, columns, variable.key);
  if (chosen && (chosen.column || !required)) return chosen;
  const matches = chosen ? [] : matcherFor(variable, context.protocol)(columns);
  const at = (...tiers: Tier[]): Column[] =>
    matches.filter(({ tier }) => tiers.includes(tier)).map(({ column }) => column);
  const name = inSentence(variable.label);
  const ask = (text: string, options: readonly Column[]): ColumnPick =>
    askColumn(variable.key, text, options, required ? undefined : NO_COLUMN_OPTION);

  const tiers: Tier[][] = [['exact'], ['sure', 'bare', 'variant'], ['doubtful']];
  const candidates = tiers.map((tier) => at(...tier)).find(({ length }) => length > 0) ?? [];
  const [first] = candidates;
  if (candidates.length > 1) {
    return ask(`${listOf(headingsOf(candidates), 10)} could each be ${name}. Which is it?`, candidates);
  }
  const doubt = first && captionDoubt(context, variable, first);
  const confirm = (column: Column, why: string): ColumnPick =>
    ask(`${headingsOf([column])[0]} may or may not be ${name}.${why} Which column is it?`, [
      column,
      ...choosable(columns).filter((other) => other !== column),
    ]);
  if (doubt) return confirm(first, ` ${doubt}`);
  if (first && at('exact').includes(first))
    return { column: first, why: 'The heading is its name.', isExact: true };
  if (first && at('sure').includes(first)) return { column: first, why: `The heading means ${name}.` };
  if (first && at('bare').includes(first)) {
    return { column: first, why: `The heading names no structure, and no other column could be ${name}.` };
  }
  if (first) return confirm(first, doubtAbout(context, variable, first));
  const misses = headingsOf(at('near-miss'));
  const passed =
    misses.length > 0 ? ` ${listOf(misses)} ${misses.length > 1 ? 'mean' : 'means'} something else.` : '';
  const none = `No heading means ${name}.${passed}`;
  return required ? ask(`${none} Which column holds it?`, choosable(columns)) : { column: null, why: none };
}

function doubtAbout({ protocol }: Context, variable: Variable, { wording }: Column): string {
  if (wording.exponent === 1) return ' At a = 1 a gEUD is the mean dose.';
  const metric = metricOf(variable, protocol);
  if (metric?.kind !== 'overlap') return '';
  return ` It must be a share of the ${inSentence(variable.structure!)}, not of the ${inSentence(metric.other)}.`;
}

/** The structure's own volume, which a part of it given in cc is divided by; null if cc cannot apply. */
export function volumeVariableFor(variable: Variable, { protocol }: Context): Variable | null {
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
