import type { Notice, Protocol, Skipped } from '@planfront/cohort';
import type { Row, Sheet } from './grid';
import type { Caption } from './headings/captions';
import type { Column } from './headings/column';
import type { TableChoices, TableQuestion } from './types';

/** What every step of one reading needs, and where it leaves what it has to say. */
export interface Context {
  readonly file: string;
  readonly sheet: Sheet;
  /** The file and sheet, to begin a message with. */
  readonly place: string;
  readonly protocol: Protocol;
  readonly partial: boolean;
  /** Made for this file: final, and an error if they cannot apply. */
  readonly choices: TableChoices;
  /** Made for another file with these headings: used where this file does not contradict them. */
  readonly recalled: TableChoices;
  readonly isOwnExport: boolean;
  readonly captions: readonly Caption[];
  readonly questions: TableQuestion[];
  readonly notices: Notice[];
  readonly skipped: Skipped[];
}

/** Rows under their headings. */
export interface Frame {
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
  /** For each row, its number as the user sees it. */
  readonly rowNumbers: readonly number[];
}

export function notify({ notices, file, place }: Context, code: string, message: string): void {
  notices.push({ code, message: `${place}: ${message}`, file });
}

export function setAside(context: Context, row: number, id: string | null, reason: string): void {
  const { file, sheet, skipped } = context;
  skipped.push({ file, ...(sheet.name !== null && { sheet: sheet.name }), row, id: id || null, reason });
}

/** Looks a field up without meeting what every object inherits. */
export function entryFor<T>(record: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}
