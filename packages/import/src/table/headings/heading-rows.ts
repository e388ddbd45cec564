import { filledCells, folded, isBlank, textOf, tidied, type Row, type Sheet } from '../grid';
import { holdsNumber } from '../values/number';
import type { ColumnSource } from './column';
import { roleOf } from './roles';
import { NOT_MEASURED_WORDS } from './vocabulary';
import { isUnitOnly, namesStructure, wordingOf, type Wording } from './wording';

const MAX_HEADING_ROWS = 3;
const PLACEHOLDER = /^[([]?([-–—/]*|units?|einheit(en)?|unités?|unidad(es)?|eenheid|unità|text)[)\]:]?$/i;

export function isTextual(row: Row): boolean {
  const filled = filledCells(row);
  return filled.filter(holdsNumber).length < filled.length / 2;
}

/**
 * The rows that make one heading with the row at `anchor`. They are told by their shape, and never by
 * whether they would give a better match: "Bladder" over "gEUD" must count although it spoils one.
 */
export function headingRowsAround({ rows }: Sheet, anchor: number, units: readonly string[]): number[] {
  const isEmpty = (at: number): boolean => rows[at]?.every(isBlank) ?? false;
  const step = isEmpty(anchor + 1) && isEmpty(anchor + 3) ? 2 : 1;
  const found = [anchor];
  while (found.length < MAX_HEADING_ROWS) {
    const below = found.at(-1)! + (isEmpty(found.at(-1)! + 1) ? 2 : 1);
    if (!rows[below] || !continuesBelow(rows[anchor]!, rows[below], units)) break;
    found.push(below);
  }
  while (found.length < MAX_HEADING_ROWS) {
    const above = found[0]! - step;
    if (!rows[above] || !groupsAbove(rows[above], rows[found[0]!]!)) break;
    found.unshift(above);
  }
  return found;
}

/** A plan's row has an ID, so a row of headings has nothing of its own in the first column. */
function continuesBelow(anchor: Row, row: Row, units: readonly string[]): boolean {
  if (row.some(holdsNumber)) return false;
  const texts = row.map(textOf);
  const first = Math.min(...[anchor, row].map((cells) => cells.findIndex((cell) => !isBlank(cell))));
  const lead = texts[first] ?? '';
  const rest = texts.slice(first + 1).filter((text) => !PLACEHOLDER.test(text));
  const isUnit = (text: string): boolean =>
    isUnitOnly(wordingOf(text)) || units.includes(text.replace(/^[([]|[)\]]$/g, ''));
  if (rest.length > 0 && rest.every(isUnit) && !/\d/.test(lead)) return true;
  const isLeadFree =
    PLACEHOLDER.test(lead) || lead === textOf(anchor[first]) || isBlank(anchor[first]) || isUnit(lead);
  const isLong = anchor.some((cell) => roleOf(wordingOf(textOf(cell))) === 'structure');
  return isLeadFree && rest.some((text) => isUnit(text) || (!isLong && isClinical(wordingOf(text))));
}

function groupsAbove(row: Row, below: Row): boolean {
  if (row.some(holdsNumber) || textOf(filledCells(row)[0]).endsWith(':')) return false;
  const first = below.findIndex((cell) => !isBlank(cell));
  const isAlone = filledCells(row).length === 1;
  return row.some((cell, index) => {
    if (!/\p{L}/u.test(textOf(cell))) return false;
    const [upper, lower] = [wordingOf(textOf(cell)), wordingOf(textOf(below[index]))];
    const isShort = upper.tokens.length <= 4;
    if (isAlone && index <= first) return isShort && namesStructure(upper) && isBareMetric(lower);
    if (isBlank(below[index])) return !isAlone && roleOf(upper) !== null && index < below.length;
    if (isBareMetric(lower) || isUnitOnly(lower)) return isShort || !isAlone;
    const isQualifier = upper.words.some((word) => NOT_MEASURED_WORDS.has(word) || word === 'target');
    const isRepeated = below.filter((other) => textOf(other) === textOf(below[index])).length > 1;
    const completes = isUnitOnly(upper) || (upper.metrics.length > 0 && lower.metrics.length === 0);
    return isShort && isClinical(lower) && (isQualifier || isRepeated || completes);
  });
}

function isBareMetric(wording: Wording): boolean {
  return wording.metrics.length > 0 && (!namesStructure(wording) || wording.metrics[0] === 'overlap');
}

export function isClinical(wording: Wording): boolean {
  return wording.metrics.length > 0 || namesStructure(wording) || isUnitOnly(wording);
}

/** One heading for each column, from the top row down, with a row of units in brackets. */
export function joinHeadingRows(sheet: Sheet, indexes: readonly number[], width: number): ColumnSource[] {
  const layers = indexes.map((at) => mergedTexts(sheet, at, width));
  for (let layer = layers.length - 2; layer >= 0; layer--) {
    const at = indexes[layer]!;
    const isMerged = sheet.merges.some(({ top, left, right }) => top === at && right > left);
    if (!isMerged) fillRight(layers[layer]!, layers[layer + 1]!, layers[layer - 1]);
  }
  return Array.from({ length: width }, (_, index) => {
    const all = layers.map((texts) => texts[index]!);
    const parts = all.filter(
      (text, at) =>
        text !== '' &&
        all.findIndex((other) => folded(other) === folded(text)) === at &&
        (all.indexOf(all.find(Boolean)!) === at || !PLACEHOLDER.test(text)),
    );
    const isUnit = (text: string): boolean => parts.length > 1 && isUnitOnly(wordingOf(text));
    const names = parts.filter((text) => !isUnit(text));
    const units = parts.filter(isUnit).map((text) => (/^[([]/.test(text) ? text : `(${text})`));
    return { index, text: [...names, ...units].join(' '), leaf: names.at(-1) ?? '' };
  });
}

function mergedTexts({ rows, merges }: Sheet, at: number, width: number): string[] {
  const texts = Array.from({ length: width }, (_, index) => tidied(textOf(rows[at]![index])));
  for (const { top, bottom, left, right } of merges) {
    if (top <= at && at <= bottom) texts.fill(tidied(textOf(rows[top]?.[left])), left, right + 1);
  }
  return texts.map((text) => text.replace(/^Unnamed: \d+(_level_\d)?$/, ''));
}

/** Text cannot merge cells, so a group's name stands over its first column only. */
function fillRight(groups: string[], leaves: readonly string[], parents?: readonly string[]): void {
  let group = '';
  groups.forEach((text, index) => {
    if (text !== '' || leaves[index] === '' || parents?.[index]) group = text;
    else if (group !== '' && belongsTo(wordingOf(group), wordingOf(leaves[index]!))) groups[index] = group;
    else group = '';
  });
}

function belongsTo(group: Wording, leaf: Wording): boolean {
  if (!isClinical(leaf) || roleOf(group) !== null) return false;
  if (leaf.metrics[0] === 'overlap')
    return !group.words.includes('ptv') && !group.words.includes('prostate') && group.units.length === 0;
  const clashes =
    (namesStructure(group) && namesStructure(leaf) && !isUnitOnly(leaf)) ||
    (group.metrics.length > 0 && leaf.metrics.length > 0) ||
    (group.units.length > 0 && leaf.units.length > 0);
  return !clashes;
}
