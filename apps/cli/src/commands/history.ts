import { COHORT_EXTENSION, readStoredCohort, writeOutput } from '@planfront/library';
import { historyCsv } from '@planfront/service';
import { parse, TEXT, UsageError } from '../arguments';
import { checkOutput } from '../output';
import { note, print } from '../terminal';

export async function run(args: string[]): Promise<void> {
  const { flags, paths } = parse(args, { out: TEXT, plan: TEXT, pseudonyms: TEXT });
  const [path] = paths;
  if (paths.length > 1 || !path?.toLowerCase().endsWith(COHORT_EXTENSION))
    throw new UsageError(`Give one ${COHORT_EXTENSION} file.`);
  const pseudonyms = flags.pseudonyms !== undefined;
  if (flags.out !== undefined || pseudonyms) checkOutput(flags, paths, ['.csv']);

  const { history, isFromBackup } = readStoredCohort(path);
  if (isFromBackup)
    note(`Warning: ${path} is damaged, so its backup copy was read. Open it in Planfront to repair it.`);
  const { bytes, key } = await historyCsv(history, { plan: flags.plan, pseudonyms });
  if (flags.out === undefined)
    return print(new TextDecoder().decode(bytes).replaceAll('\r\n', '\n').trimEnd());
  if (key) writeOutput(flags.pseudonyms!, key);
  writeOutput(flags.out, bytes);
  note(`Saved ${flags.out}${key ? `, and the key to its pseudonyms as ${flags.pseudonyms}` : ''}.`);
}
