import { replaceMarked, UserError, type Protocol } from '@planfront/cohort';
import { Batch, type BatchOptions, type BatchReading } from './batch';

/** An import that cannot go on. The command line tells what the reading found, as the import screen would. */
export class ImportRefused extends UserError {
  constructor(readonly reading: BatchReading) {
    super({ code: reading.hasQuestions ? 'open-question/import' : 'no-plans/import' });
  }
}

export interface AcceptedImport extends BatchReading {
  readonly protocol: Protocol;
}

/**
 * The one way from files to plans that may enter a cohort, for the window and the command line alike.
 * Throws `ImportRefused` while a question is open, and if no plan can be used.
 */
export async function acceptImport(batch: Batch, options: BatchOptions): Promise<AcceptedImport> {
  const reading = await batch.read(options);
  if (reading.hasQuestions || reading.plans.length === 0) throw new ImportRefused(reading);
  // A cell may hold a name or a birth date. It helps on the import screen, but goes into no cohort and no report.
  const skipped = reading.skipped.map((entry) =>
    entry.row === null && entry.id === null
      ? entry
      : { ...entry, reason: replaceMarked(entry.reason, ({ is, text }) => (is === 'cell' ? '' : text)) },
  );
  return { ...reading, skipped, protocol: options.protocol };
}
