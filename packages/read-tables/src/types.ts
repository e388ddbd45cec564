import type { Finding, Notice, Plan, Protocol, Skipped } from '@planfront/cohort';

/** What the user has settled for one file. Whatever is left out is worked out, or asked. */
export interface TableChoices {
  readonly sheet?: string;
  readonly encoding?: string;
  readonly dateOrder?: 'dmy' | 'mdy';
  readonly decimalMark?: '.' | ',';
  /** By field key: the heading of its column, or null for "this file has none". */
  readonly columns?: Readonly<Record<string, string | null>>;
  /** By field key: the value of one of the field's `units`. */
  readonly units?: Readonly<Record<string, string>>;
}

export interface TableOptions {
  readonly protocol: Protocol;
  readonly choices?: TableChoices;
  /** The choices confirmed for a file with these headings, if any. `choices` win over them. */
  readonly recall?: (signature: string) => TableChoices | undefined;
  /**
   * The file may add values, such as overlap, to plans from DVH or DICOM exports. A variable without
   * a column is then no question, and its plans lack that value.
   */
  readonly partial?: boolean;
}

export interface Option {
  readonly value: string;
  readonly label: Finding | string;
}

/** Two readings are possible, or none. The answer goes into the `TableChoices` member named by `choice`. */
export interface TableQuestion {
  readonly choice: keyof TableChoices;
  /** The field key, for `columns` and `units`. */
  readonly key?: string;
  /** Names the candidates, but no button and no flag. */
  readonly text: Finding;
  readonly options: readonly Option[];
}

/** Where one field comes from: `id`, a protocol variable, a volume that overlap in cc needs, or a detail. */
export interface FieldReading {
  readonly key: string;
  readonly label: string;
  readonly kind: 'id' | 'variable' | 'detail';
  readonly required: boolean;
  readonly column: string | null;
  readonly unit: string | null;
  /** The units that can be chosen; empty for a field without units. */
  readonly units: readonly Option[];
  /** Why this column and this unit. */
  readonly why: Finding;
}

export interface TableReading {
  readonly file: string;
  /** For people: "CSV, semicolons, Windows-1252", "Excel workbook". */
  readonly format: string;
  /** Empty for a text file. */
  readonly sheets: readonly string[];
  readonly sheet: string | null;
  /** The same for files with the same headings; holds no data. */
  readonly signature: string;
  /** Each is unique, and is what `TableChoices.columns` takes. */
  readonly headings: readonly string[];
  /** Those of names and birth dates, which cannot be chosen. */
  readonly personalHeadings: readonly string[];
  /** The first rows as read, a cell per heading. Cells of name and birth-date columns are masked. */
  readonly preview: readonly { readonly row: number; readonly cells: readonly string[] }[];
  readonly fields: readonly FieldReading[];
  /** While there is any, `plans` and `skipped` are empty. */
  readonly questions: readonly TableQuestion[];
  /** In file order. IDs may repeat: the cohort's assembly tells them apart. */
  readonly plans: readonly Plan[];
  readonly skipped: readonly Skipped[];
  readonly notices: readonly Notice[];
  /** The name of a built-in protocol whose prescription the file fits better. A notice says so too. */
  readonly betterProtocol: string | null;
}

/** A file that has been parsed once, and can be read under any number of choices. */
export interface Table {
  read(options: TableOptions): TableReading;
}

/** The option of a `columns` question that says "this file has none". It means the same as null. */
export const NO_COLUMN = '(none)';

/** The option of the `id` question that numbers the plans by their rows. */
export const ROW_NUMBERS = '(row numbers)';
