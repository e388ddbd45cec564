import { statSync } from 'node:fs';
import { fileName, KEY_HEADINGS, UserError } from '@planfront/cohort';
import { readIfThere, writeAtomically } from './disk';
import { faultOf, unlessFault } from './faults';

/** A spreadsheet program may have saved the key again, with its own quotes and separator. */
const KEY_START = new RegExp(`^\\ufeff?"?${KEY_HEADINGS.join('"?[,;\\t]"?')}\\b`);

/** Saves a report or an export where the user asked, unless that would lose a key to pseudonyms. */
export function writeOutput(path: string, bytes: Uint8Array): void {
  const held = keyAt(path);
  const rows = new Set(held === null ? [] : linesOf(Buffer.from(bytes).toString()));
  if (held?.some((row) => !rows.has(row)))
    throw new UserError({ code: 'not-saved/key', file: fileName(path) });
  try {
    writeAtomically(path, bytes);
  } catch (error) {
    const why = faultOf(error);
    const isInUse = why.code === 'disk' && ['in-use', 'in-use-or-read-only'].includes(why.fault);
    throw new UserError({ code: 'not-saved/output', file: fileName(path), why, isInUse });
  }
}

/** The lines of the file, if it is a key to pseudonyms. */
export function keyAt(path: string): string[] | null {
  const bytes = unlessFault(() => (statSync(path).isFile() ? readIfThere(path) : null));
  return bytes && KEY_START.test(bytes.toString('utf8', 0, 40)) ? linesOf(bytes.toString()) : null;
}

function linesOf(text: string): string[] {
  return text.split(/\r?\n/).filter(Boolean);
}
