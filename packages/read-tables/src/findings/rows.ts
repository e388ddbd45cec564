import type { CellText, Finding, Quantity } from '@planfront/cohort';

export type RowFault =
  'no-id' | 'above-headings' | 'cut-off' | 'statistics' | 'name-slipped' | 'prescriptions-differ';

/** Why a row is set aside. */
export interface RowFindings {
  'row/unusable': { fault: RowFault };
  'row/other-headings': { row: number };
  'row/slipped': { cells: number; headings: number };
  'row/prescription': { own: number | undefined; wanted: number | undefined };
  'row/is-column': { letter: string; reason: Finding };
  'cell/far-out': { label: string; text: CellText };
  'cell/missing': { label: string };
  'cell/gray-among-centigray': { label: string; value: number };
  'cell/conflict': { label: string; rows: readonly number[] };
  'cell/date': { label: string; text: CellText };
  'cell/error': { label: string; error: string };
  'cell/not-a-number': { label: string; text: CellText };
  'cell/no-volume': { label: string; volume: string };
  'cell/no-prescription': { label: string };
  'cell/unit': { quantity: Quantity; text: CellText };
}
