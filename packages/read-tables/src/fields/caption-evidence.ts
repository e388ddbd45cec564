import type { Variable } from '@planfront/cohort';
import type { Context } from '../context';
import type { Caption } from '../headings/captions';
import type { Column } from '../headings/column';
import { fitsExponent, metricName, metricOf } from '../headings/match-variable';
import { otherStructures } from '../headings/structure-names';
import { isDoseMetric, isStructureName, namesStructure } from '../headings/wording';

/** A sentence on why a title or a footnote puts a column in doubt that its heading alone would not; or null. */
export function captionDoubt(context: Context, variable: Variable, column: Column): string | null {
  const { captions, protocol } = context;
  const metric = metricOf(variable, protocol);
  if (!metric) return null;
  const name = metricName(metric);
  for (const { where, wording } of captions) {
    const [other] = otherStructures(wording, protocol.variables, protocol);
    // The mention of an organ bears on an organ's dose, and that of a target on a target's.
    const isAboutIt =
      wording.metrics.includes(name) || (wording.metrics.length === 0 && isOfKind(variable, other));
    if (other && isAboutIt && !namesStructure(column.wording))
      return `${where} mentions another structure (${other}).`;
    const [rival] =
      isStructureName(wording) && variable.role === 'input'
        ? otherStructures(wording, [variable], protocol)
        : [];
    if (rival && !namesStructure(column.wording)) return `${where} mentions another structure (${rival}).`;
    const isOfTarget = /(%|fraction) (of )*(volume (of )*)?(ptv|target|prostate)\b/.test(
      wording.tokens.join(' '),
    );
    if (name === 'overlap' && wording.metrics.join() === name && isOfTarget)
      return `${where} speaks of a share of the target.`;
  }
  const stated =
    metric.kind === 'geud' && column.wording.exponent === undefined
      ? exponentCaptions(context, variable)
      : [];
  const odd = stated.find(({ exponent }) => !fitsExponent(variable, metric, exponent));
  return odd ? `${odd.where} gives the exponent a = ${odd.exponent}.` : null;
}

function isOfKind({ role }: Variable, structure = ''): boolean {
  return role === (/^[cgip]tv$/.test(structure) ? 'output' : 'input');
}

/** The exponent that the titles and footnotes agree on. */
export function captionExponent(context: Context, variable: Variable): number | undefined {
  const stated = new Set(exponentCaptions(context, variable).map(({ exponent }) => exponent));
  return stated.size === 1 ? [...stated][0] : undefined;
}

function exponentCaptions({ captions, protocol }: Context, variable: Variable): Caption[] {
  return captions.filter(
    ({ wording, exponent }) =>
      exponent !== undefined && otherStructures(wording, [variable], protocol).length === 0,
  );
}

/** The unit in a note such as "overlap in cc" or "all doses in cGy". One that names the metric comes first. */
export function captionUnit(
  { captions, protocol }: Context,
  { wording: own }: Column,
): { where: string; unit: string; namesMetric: boolean } | null {
  const [name] = own.metrics;
  const isDose = isDoseMetric(name);
  const usable = captions.filter(
    ({ wording }) =>
      wording.units.length === 1 &&
      (isDose ? ['Gy', 'cGy', '%'] : ['%', 'cc', 'fraction']).includes(wording.units[0]!) &&
      !/\d (%|cc)/.test(wording.tokens.join(' ')) &&
      otherStructures(wording, protocol.variables, protocol).length === 0,
  );
  const isGeneral = ({ wording }: Caption): boolean =>
    !namesStructure(wording) &&
    (isDose
      ? wording.metrics.length === 0 && wording.tokens.includes('dose')
      : wording.metrics.join() === 'volume' && wording.units[0] === 'cc');
  const caption =
    usable.find(({ wording }) => name && wording.metrics.includes(name)) ?? usable.find(isGeneral);
  return caption
    ? { where: caption.where, unit: caption.wording.units[0]!, namesMetric: !isGeneral(caption) }
    : null;
}
