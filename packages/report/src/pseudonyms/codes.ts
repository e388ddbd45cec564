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

function digestOf(secret: string, text: string): Buffer {
  return createHash('sha256').update(`${secret}\n${text}`).digest();
}

const planCode = (symbols: string): string => `${symbols.slice(0, 3)}-${symbols.slice(3)}`;

/**
 * A code like `KX7-4QM` for each ID; those of an earlier group never depend on a later one.
 * Codes are not serial numbers, so the key of another cohort finds no plan instead of the wrong one.
 */
export function assignCodes(
  secret: string,
  groups: readonly (readonly string[])[],
  form = planCode,
): Map<string, string> {
  const codes = new Map<string, string>();
  const taken = new Set<string>();
  for (const ids of groups) {
    for (const id of ids) taken.add(id.toUpperCase());
    for (const id of ids.toSorted()) {
      for (let attempt = 0; !codes.has(id); attempt++) {
        const code = form(symbolsOf(digestOf(secret, `${attempt}\n${id}`)));
        if (!taken.has(code)) codes.set(id, code);
        taken.add(code);
      }
    }
  }
  return codes;
}

/** Begins with two letters, so that no spreadsheet takes it for a number or a date. */
function symbolsOf(digest: Buffer): string {
  const alphabets = [LETTERS, LETTERS, SYMBOLS, SYMBOLS, SYMBOLS, SYMBOLS];
  return alphabets.map((from, at) => from[digest.readUInt16BE(2 * at) % from.length]).join('');
}

/** "File 1", "File 2" and so on, in an order that says nothing of the names. */
export function assignNumbers(secret: string, names: readonly string[], label: string): Map<string, string> {
  const byCode = [...assignCodes(secret, [names])].sort(([, a], [, b]) => (a < b ? -1 : 1));
  return new Map(byCode.map(([name], index) => [name, `${label} ${index + 1}`]));
}
