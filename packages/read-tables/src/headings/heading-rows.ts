import { filledCells, isBlank, textOf, type InputSheet, type Row } from '../grid';
import { holdsNumber } from '../values/number';
import { isUnitOnly, meaningOf, namesStructure, type Meaning } from './meaning';
import { roleOf } from './roles';
import { NOT_MEASURED_WORDS } from './vocabulary';

const MAX_HEADING_ROWS = 3;
/** What a row of units has in a column without one. */
export const PLACEHOLDER =
  /^[([]?([-–—/]*|units?|einheit(en)?|unités?|unidad(es)?|eenheid|unità|text)[)\]:]?$/i;

export function isTextual(row: Row): boolean {
  const filled = filledCells(row);
  return filled.filter(holdsNumber).length < filled.length / 2;
}

/**
 * The rows that make one heading with the row at `anchor`. They are told by their shape, and never by
 * whether they would give a better match: "Bladder" over "gEUD" must count although it spoils one.
 */
export function headingRowsAround({ rows }: InputSheet, anchor: number, units: readonly string[]): number[] {
  const isEmpty = (at: number): boolean => rows[at]?.every(isBlank) ?? false;
  const isDoubleSpaced = isEmpty(anchor + 1) && isEmpty(anchor + 3);
  const found = [anchor];
  while (found.length < MAX_HEADING_ROWS) {
    const below = found.at(-1)! + (isEmpty(found.at(-1)! + 1) ? 2 : 1);
    if (!rows[below] || !continuesBelow(rows[anchor]!, rows[below], units)) break;
    found.push(below);
  }
  while (found.length < MAX_HEADING_ROWS) {
    const hasGap = isEmpty(found[0]! - 1);
    const above = found[0]! - (hasGap ? 2 : 1);
    if (!rows[above] || !groupsAbove(rows[above], rows[found[0]!]!)) break;
    // Past a blank row it is more likely a title, unless it leaves the first column free and names a structure.
    const isGroup = leadOf(rows[above]) > leadOf(rows[found[0]!]!) && isClinicalRow(rows[above]);
    if (hasGap && !isDoubleSpaced && !isGroup) break;
    found.unshift(above);
  }
  return found;
}

function leadOf(row: Row): number {
  return row.findIndex((cell) => !isBlank(cell));
}

function isClinicalRow(row: Row): boolean {
  return filledCells(row).every((cell) => {
    const meaning = meaningOf(textOf(cell));
    return isClinical(meaning) && meaning.tokens.length <= 2;
  });
}

/** A plan's row has an ID, so a row of headings has nothing of its own in the first column. */
function continuesBelow(anchor: Row, row: Row, units: readonly string[]): boolean {
  if (row.some(holdsNumber)) return false;
  const texts = row.map(textOf);
  const first = Math.min(leadOf(anchor), leadOf(row));
  const lead = texts[first] ?? '';
  const rest = texts.slice(first + 1).filter((text) => !PLACEHOLDER.test(text));
  const isUnit = (text: string): boolean =>
    isUnitOnly(meaningOf(text)) || units.includes(text.replace(/^[([]|[)\]]$/g, ''));
  if (rest.length > 0 && rest.every(isUnit) && !/\d/.test(lead)) return true;
  const isLeadFree =
    PLACEHOLDER.test(lead) || lead === textOf(anchor[first]) || isBlank(anchor[first]) || isUnit(lead);
  const isLong = anchor.some((cell) => roleOf(meaningOf(textOf(cell))) === 'structure');
  // As "Goal" and "Achieved" do under one "Rectum gEUD".
  const subdivides = (text: string, index: number): boolean =>
    /\p{L}/u.test(text) &&
    !isBlank(row[index - 1]) &&
    (isBlank(anchor[index]) || textOf(anchor[index]) === textOf(anchor[index - 1])) &&
    meaningOf(textOf(anchor[index - 1])).metrics.length > 0;
  const continues = (text: string): boolean =>
    isUnit(text) || (!isLong && (isClinical(meaningOf(text)) || isQualifier(meaningOf(text))));
  return isLeadFree && (rest.some(continues) || texts.some(subdivides));
}

function groupsAbove(row: Row, below: Row): boolean {
  if (row.some(holdsNumber) || textOf(filledCells(row)[0]).endsWith(':')) return false;
  const first = leadOf(below);
  const isAlone = filledCells(row).length === 1;
  return row.some((cell, index) => {
    if (!/\p{L}/u.test(textOf(cell))) return false;
    const [upper, lower] = [meaningOf(textOf(cell)), meaningOf(textOf(below[index]))];
    const isShort = upper.tokens.length <= 4;
    if (isAlone && index <= first) return isShort && namesStructure(upper) && isBareMetric(lower);
    if (isBlank(below[index])) return !isAlone && roleOf(upper) !== null && index < below.length;
    if (isBareMetric(lower) || isUnitOnly(lower)) return isShort || !isAlone;

    const isRepeated = below.filter((other) => textOf(other) === textOf(below[index])).length > 1;
    const completes = isUnitOnly(upper) || (upper.metrics.length > 0 && lower.metrics.length === 0);
    return isShort && isClinical(lower) && (isQualifier(upper) || isRepeated || completes);
  });
}

function isQualifier({ words }: Meaning): boolean {
  return words.some((word) => NOT_MEASURED_WORDS.has(word) || word === 'target');
}

function isBareMetric(meaning: Meaning): boolean {
  return meaning.metrics.length > 0 && (!namesStructure(meaning) || meaning.metrics[0] === 'overlap');
}

export function isClinical(meaning: Meaning): boolean {
  return meaning.metrics.length > 0 || namesStructure(meaning) || isUnitOnly(meaning);
}
