import type { Finding, Variable } from '@planfront/cohort';
import type { ReadingContext } from '../context';
import type { CaptionPlace } from '../findings';
import type { Caption } from '../headings/captions';
import type { Column } from '../headings/column';
import { fitsExponent, metricName, metricOf } from '../headings/match-variable';
import { isDoseMetric, isStructureName, namesStructure } from '../headings/meaning';
import { otherStructures } from '../headings/structure-names';

/** Why a title or a footnote puts a column in doubt that its heading alone would not; or null. */
export function captionDoubt(context: ReadingContext, variable: Variable, column: Column): Finding | null {
  const { captions, protocol } = context;
  const metric = metricOf(variable, protocol);
  if (!metric) return null;
  const name = metricName(metric);
  for (const { where, meaning } of captions) {
    const [other] = otherStructures(meaning, protocol.variables, protocol);
    // The mention of an organ bears on an organ's dose, and that of a target on a target's.
    const isAboutIt =
      meaning.metrics.includes(name) || (meaning.metrics.length === 0 && isOfKind(variable, other));
    if (other && isAboutIt && !namesStructure(column.meaning))
      return { code: 'doubt/other-structure', where, structure: other };
    const [rival] =
      isStructureName(meaning) && variable.role === 'input'
        ? otherStructures(meaning, [variable], protocol)
        : [];
    if (rival && !namesStructure(column.meaning))
      return { code: 'doubt/other-structure', where, structure: rival };
    const isOfTarget = /(%|fraction) (of )*(volume (of )*)?(ptv|target|prostate)\b/.test(
      meaning.tokens.join(' '),
    );
    if (name === 'overlap' && meaning.metrics.join() === name && isOfTarget)
      return { code: 'doubt/share-of-target', where };
  }
  const stated =
    metric.kind === 'geud' && column.meaning.exponent === undefined
      ? exponentCaptions(context, variable)
      : [];
  const odd = stated.find(({ exponent }) => !fitsExponent(variable, metric, exponent));
  return odd ? { code: 'doubt/exponent', where: odd.where, exponent: odd.exponent } : null;
}

function isOfKind({ role }: Variable, structure = ''): boolean {
  return role === (/^[cgip]tv$/.test(structure) ? 'output' : 'input');
}

/** The exponent that the titles and footnotes agree on. */
export function captionExponent(context: ReadingContext, variable: Variable): number | undefined {
  const stated = new Set(exponentCaptions(context, variable).map(({ exponent }) => exponent));
  return stated.size === 1 ? [...stated][0] : undefined;
}

function exponentCaptions({ captions, protocol }: ReadingContext, variable: Variable): Caption[] {
  return captions.filter(
    ({ meaning, exponent }) =>
      exponent !== undefined && otherStructures(meaning, [variable], protocol).length === 0,
  );
}

/** The unit in a note such as "overlap in cc" or "all doses in cGy". One that names the metric comes first. */
export function captionUnit(
  { captions, protocol }: ReadingContext,
  { meaning: own }: Column,
): { where: CaptionPlace; unit: string; namesMetric: boolean } | null {
  const [name] = own.metrics;
  const isDose = isDoseMetric(name);
  const usable = captions.filter(
    ({ meaning }) =>
      meaning.units.length === 1 &&
      (isDose ? ['Gy', 'cGy', '%'] : ['%', 'cc', 'fraction']).includes(meaning.units[0]!) &&
      !/\d (%|cc)/.test(meaning.tokens.join(' ')) &&
      otherStructures(meaning, protocol.variables, protocol).length === 0,
  );
  const isGeneral = ({ meaning }: Caption): boolean =>
    !namesStructure(meaning) &&
    (isDose
      ? meaning.metrics.length === 0 && meaning.tokens.includes('dose')
      : ['', 'volume'].includes(meaning.metrics.join()) && meaning.units[0] === 'cc');
  const caption =
    usable.find(({ meaning }) => name && meaning.metrics.includes(name)) ?? usable.find(isGeneral);
  return caption
    ? { where: caption.where, unit: caption.meaning.units[0]!, namesMetric: !isGeneral(caption) }
    : null;
}
