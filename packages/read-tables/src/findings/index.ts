import type { FileFindings } from './files';
import type { QuestionFindings } from './questions';
import type { RowFindings } from './rows';

export type * from './files';
export type * from './questions';
export type * from './rows';

export interface TableFindings extends FileFindings, QuestionFindings, RowFindings {}

declare module '@planfront/cohort' {
  interface Findings extends TableFindings {}
}
