import { extname } from 'node:path';
import { writeOutput } from '@planfront/library';
import type { Analysis, Solver } from '@planfront/review';
import {
  letterheadOf,
  makeDocument,
  SettingsStore,
  type DocumentRequest,
  type Installation,
} from '@planfront/service';
import { oneOf, TEXT, UsageError, type Flags } from './arguments';
import { readWhole } from './disk-files';
import { checkNothingIsLost } from './overwriting';
import { note, progressReporter } from './terminal';

/** The flags of every command that writes a document. */
export const OUTPUT_FLAGS = { out: TEXT, paper: TEXT, department: TEXT, logo: TEXT, pseudonyms: TEXT };
type OutputFlags = Flags<typeof OUTPUT_FLAGS>;

/** Checked before any work is done. Returns the extension. */
export function checkOutput<const Extension extends string>(
  flags: OutputFlags & { readonly protocol?: string },
  inputs: readonly string[],
  extensions: readonly Extension[],
): Extension {
  const extension = extensions.find((known) => known === extname(flags.out ?? '').toLowerCase());
  if (!extension)
    throw new UsageError(
      `Name the file to write with ${extensions.map((known) => `--out FILE${known}`).join(' or ')}.`,
    );
  oneOf('paper', flags.paper, ['A4', 'Letter']);
  const read = [...inputs, flags.protocol ?? [], flags.logo ?? []].flat();
  checkNothingIsLost(flags.out!, flags.pseudonyms, read);
  return extension;
}

/** The department, logo and paper are those saved in the app, unless a flag gives others. */
export function letterheadFor(
  flags: OutputFlags,
  installation: Installation,
): ReturnType<typeof letterheadOf> {
  const saved = new SettingsStore(installation.dataFolder).settings.preferences;
  const preferences = {
    ...saved,
    department: flags.department ?? saved.department,
    paper: oneOf('paper', flags.paper, ['A4', 'Letter']) ?? saved.paper,
    logo: flags.logo === undefined ? saved.logo : readWhole(flags.logo).toString('base64'),
  };
  return letterheadOf(installation, preferences, progressReporter());
}

export async function writeDocument(
  { solver, analysis }: { solver: Solver; analysis: Analysis },
  request: Omit<DocumentRequest, 'cohort' | 'pseudonyms'>,
  flags: OutputFlags,
  installation: Installation,
): Promise<void> {
  const pseudonyms = flags.pseudonyms !== undefined;
  const { file, key, missingCharacters } = await makeDocument(
    solver,
    analysis,
    { ...request, pseudonyms },
    letterheadFor(flags, installation),
  );
  // The key first: a document whose key could not be saved would be of no use.
  if (key) writeOutput(flags.pseudonyms!, key.bytes);
  writeOutput(flags.out!, file.bytes);
  if (missingCharacters.length)
    note(
      `Warning: The report's font lacks ${missingCharacters.join(' ')}. Each is printed as a visible stand-in.`,
    );
  note(`Saved ${flags.out}${key ? `, and the key to its pseudonyms as ${flags.pseudonyms}` : ''}.`);
}
