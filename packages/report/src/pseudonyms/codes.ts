import { createHash } from 'node:crypto';
import type { Cohort } from '@planfront/cohort';

/** No vowels, so no words; and nothing that is misread as something else. */
const LETTERS = 'BCDFGHJKMNPQRSTVWXZ';
const SYMBOLS = `${LETTERS}2346789`;

/**
 * Which ID has which values is known only to those who hold the cohort, so nobody can try out IDs against a
 * report. Values count as imported: a correction, a decision or another row order keeps the pseudonyms.
 */
export function secretOf({ plans }: Cohort): string {
  const rows = plans.map(({ id, values, uncorrected }) => {
    const imported = Object.entries({ ...values, ...uncorrected }).filter(([, value]) => value !== null);
    return JSON.stringify([id, imported.sort()]);
  });
  return createHash('sha256').update(rows.sort().join('\n')).digest('hex');
}

/**
 * A code like `KX7-4QM`, which begins with two letters so that no spreadsheet takes it for a number or a date.
 * Codes are not serial numbers, so the key of another cohort finds no plan instead of the wrong one.
 */
export function codeOf(secret: string, text: string, attempt: number): string {
  const digest = createHash('sha256').update(`${secret}\n${attempt}\n${text}`).digest();
  const alphabets = [LETTERS, LETTERS, SYMBOLS, SYMBOLS, SYMBOLS, SYMBOLS];
  const symbols = alphabets.map((from, at) => from[digest.readUInt16BE(2 * at) % from.length]).join('');
  return `${symbols.slice(0, 3)}-${symbols.slice(3)}`;
}
