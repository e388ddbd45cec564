import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import {
  BUILT_IN_PROTOCOLS,
  changeProtocol,
  DEFAULT_PROTOCOL,
  findProtocol,
  mergeImport,
  withHonestName,
  readProtocol,
  type Cohort,
  type Imported,
  type Plan,
  type Protocol,
} from '@planfront/cohort';
import type { OnProgress } from '@planfront/files';
import { acceptImport, Batch, ImportRefused, type BatchOptions } from '@planfront/import';
import { COHORT_EXTENSION, readStoredCohort } from '@planfront/library';
import { listOf } from '@planfront/present';
import { SettingsStore, type Installation } from '@planfront/service';
import { oneOf, pairs, SWITCH, TEXT, TEXTS, UsageError, type Flags } from './arguments';
import { filesAt, readWhole } from './disk-files';
import { explainRefusal, protocolHint } from './questions';
import { note } from './terminal';

/** The flags of every command that reads plans. */
export const INPUT_FLAGS = {
  protocol: TEXT,
  sheet: TEXT,
  column: TEXTS,
  unit: TEXTS,
  encoding: TEXT,
  'date-order': TEXT,
  'decimal-mark': TEXT,
  structure: TEXTS,
  strict: SWITCH,
};
export type InputFlags = Flags<typeof INPUT_FLAGS>;

export function chosenProtocol(name: string | undefined, { dataFolder }: Installation): Protocol | undefined {
  if (name === undefined) return undefined;
  const builtIn = findProtocol(name);
  if (builtIn) return builtIn;
  if (existsSync(name) || /\.json$|[\\/]/i.test(name))
    return withHonestName(readProtocol(readWhole(name), name));
  const own = new SettingsStore(dataFolder).settings.protocols;
  const saved = findProtocol(name, own);
  if (saved) return saved;
  const names = [...BUILT_IN_PROTOCOLS, ...own].map((protocol) => `"${protocol.name}"`);
  throw new UsageError(
    `--protocol knows no "${name}". Give a protocol file, or one of ${listOf(names, 20)}.`,
  );
}

/** The window's remembered choices play no part: a script gives the same result on every PC. */
export function batchOptions(flags: InputFlags, protocol: Protocol, onProgress: OnProgress): BatchOptions {
  const choices = {
    sheet: flags.sheet,
    encoding: flags.encoding,
    dateOrder: oneOf('date-order', flags['date-order'], ['dmy', 'mdy']),
    decimalMark: oneOf('decimal-mark', flags['decimal-mark'], ['.', ',']),
    columns: Object.fromEntries(
      pairs('column', flags.column).map(([key, heading]) => [key, heading === '' ? null : heading]),
    ),
    units: Object.fromEntries(pairs('unit', flags.unit)),
  };
  const named = pairs('structure', flags.structure);
  const names = Object.fromEntries(
    named.map(([structure]) => [
      structure,
      named.filter(([key]) => key === structure).map(([, name]) => name),
    ]),
  );
  return { protocol, tableChoices: () => choices, structures: { names }, onProgress };
}

export async function importPlans(
  paths: readonly string[],
  options: BatchOptions,
  known: readonly Plan[] = [],
): Promise<Imported> {
  const batch = await Batch.open(filesAt(paths), options.onProgress);
  try {
    const reading = await acceptImport(batch, { ...options, known });
    return { ...reading, notices: [...reading.notices, ...protocolHint(reading)] };
  } catch (error) {
    throw error instanceof ImportRefused ? explainRefusal(error.reading, paths) : error;
  }
}

/** The plans at the paths as one cohort. A `.planfront` file among them is the start, and is not changed. */
export async function readCohort(
  paths: readonly string[],
  flags: InputFlags,
  installation: Installation,
  onProgress: OnProgress,
): Promise<Cohort> {
  const chosen = chosenProtocol(flags.protocol, installation);
  const [saved, ...more] = paths.filter((path) => path.toLowerCase().endsWith(COHORT_EXTENSION));
  if (more.length) throw new UsageError(`Give one ${COHORT_EXTENSION} file at a time.`);
  const others = paths.filter((path) => path !== saved);
  if (saved === undefined) {
    const protocol = chosen ?? DEFAULT_PROTOCOL;
    const { plans, skipped, notices } = await importPlans(others, batchOptions(flags, protocol, onProgress));
    const name = listOf(
      paths.map((path) => basename(resolve(path)).replace(/\.\w{1,5}$/, '')),
      2,
    );
    return { name, protocol, plans, skipped, notices };
  }
  const stored = readStoredCohort(saved);
  if (stored.isFromBackup)
    note(`Warning: ${saved} is damaged, so its backup copy was read. Open it in Planfront to repair it.`);
  const cohort = chosen ? changeProtocol(stored.cohort, chosen) : stored.cohort;
  if (others.length === 0) return cohort;
  return mergeImport(
    cohort,
    await importPlans(others, batchOptions(flags, cohort.protocol, onProgress), cohort.plans),
  ).cohort;
}
