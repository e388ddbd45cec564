import { STANDARD_WORDS } from './vocabulary';

const DATE =
  /^(\d{4}([-/.])\d\d?\2\d\d?|\d\d?([-/. ])(\d\d?|\p{L}{3,9})\3(\d{4}|\d\d)|(19|20)\d\d[01]\d[0-3]\d)(?![\d.])/u;
const CAPITALISED = /\p{Lu}\p{Ll}+|\p{Lu}{3,}/gu;
const TWO_WORDS =
  /(?:\p{Lu}\p{Ll}+|\p{Lu}{3,})(?:[ ,^_]+\p{Lu}\p{L}+|,? \p{Lu}\.|, \p{Lu}\b)|\p{Lu}\. ?\p{Lu}\p{Ll}/u;
const LOWER_CASE_PAIR = /^\p{Ll}{2,}(, |[ .^_])\p{Ll}{2,}$/u;
/** With or without a number beside it. */
const ONE_WORD = /^(\d+[ _-])?\p{Lu}[\p{L}'-]{2,}([ _]\d+)?$/u;
const MANY = 8;
const PLANNING_WORDS =
  /^(vmat|imrt|sbrt|sabr|arc|test|clinical|boost|phase|final|auto|manual|sheet|export|report|copy)$/;

/** Of any year, since it may be a birth date. */
export function looksLikeDate(text: string): boolean {
  return DATE.test(text);
}

/**
 * Whether most of the texts could be people's names, such as "Jane Roe" or "ROE^JANE". One word alone, such
 * as "Roe", counts only where the texts stand for patients and not for plans, or are many.
 */
export function lookLikeNames(texts: readonly string[], standForPatients: boolean): boolean {
  const names = texts.slice(0, 200).flatMap((text) => {
    if (!/[^\d\s_.-]{3}/.test(text)) return [];
    const written = LOWER_CASE_PAIR.test(text) ? text.toUpperCase().replace('.', ' ') : text;
    const words = (written.match(CAPITALISED) ?? []).map((word) => word.toLowerCase());
    const unknown = words.filter((word) => !STANDARD_WORDS.has(word) && !PLANNING_WORDS.test(word));
    const isName = TWO_WORDS.test(written)
      ? unknown.length >= words.length - 1
      : (standForPatients || texts.length >= MANY) && ONE_WORD.test(text);
    return isName && unknown.length > 0 ? unknown.join() : [];
  });
  // "North Site 1" and "North Site 2" differ in their numbers, where people differ in their names.
  const total = Math.min(200, texts.length);
  return names.length > total / 2 && new Set(names).size > Math.min(total - 1, total / 3 + 0.5);
}
