import type { FileName } from '@planfront/cohort';

export type DvhFault =
  | 'no-table'
  | 'no-rows'
  | 'one-row'
  | 'long-row'
  | 'unknown-column-unit'
  | 'unknown-volume-unit'
  | 'no-volume-unit'
  | 'no-dose-unit'
  | 'no-prescription'
  | 'doses-disagree'
  | 'no-volume'
  | 'looks-like-cgy'
  | 'negative'
  | 'dose-falls'
  | 'impossible-dose'
  | 'rises'
  | 'starts-late'
  | 'uneven-bins';

interface InTable {
  file: FileName;
  line: number;
  structure: string;
}

/** Why a DVH in a text file cannot be read. */
export interface DvhRefusals {
  'bad-dvh/file': {
    file: FileName;
    fault: 'too-large' | 'unknown-layout' | 'no-structures' | 'eclipse-labels';
  };
  'bad-dvh/unnamed-columns': { file: FileName; line: number };
  'bad-dvh/table': InTable & { fault: DvhFault };
  'bad-dvh/not-numbers': InTable & { width: number };
  'bad-dvh/incomplete': InTable & { found: number; expected: number; unit: string };
  /** Without `leftPercent`, the curve ends before the maximum that the file prints. */
  'bad-dvh/cut-off': InTable & { lastGy: number; leftPercent?: number };
  'changed-file': { file: FileName };
}
