import {
  BUILT_IN_PROTOCOLS,
  grayPer,
  protocolsSuiting,
  type Protocol,
  type Variable,
} from '@planfront/cohort';
import type { HeadedRows } from '../context';
import { textOf, type Cell } from '../grid';
import type { Column } from '../headings/column';
import { parseNumber, rounded } from './number';
import { medianOf } from './unit-evidence';

/** Wide enough for 36.25 Gy shown as 36.3. */
const TOLERANCE_GY = 0.06;
const DOSE = String.raw`\d[\d.,]*`;

/** In Gy for each row: undefined where the cell is blank, and NaN where it cannot be read. */
export function readPrescriptions({ rows }: HeadedRows, column: Column | null): (number | undefined)[] {
  if (!column) return [];
  const known = new Map<string, number>();
  return rows.map((row) => {
    const cell: Cell = row[column.index];
    const text =
      typeof cell === 'object' && cell.kind === 'formatted' && cell.style === 'plain'
        ? String(cell.value)
        : textOf(cell);
    if (text === '') return undefined;
    if (typeof cell === 'object' && cell.kind === 'moved') return NaN;
    return known.get(text) ?? known.set(text, parsePrescription(text)).get(text);
  });
}

/** "74", "7400 cGy", "74 Gy in 37 fractions", "74/37" and "37 x 2 Gy". */
function parsePrescription(text: string): number {
  const product = new RegExp(`^(${DOSE}) ?(?:c?Gy)? ?[x×*] ?(${DOSE}) ?(?:c?Gy|#|fx?)?$`, 'i').exec(text);
  const total = new RegExp(`^(${DOSE}|\\d \\d{3}) ?(?:c?Gy|$|(?=/|in ))`, 'i').exec(text);
  const [first, second] = [product?.[1] ?? total?.[1], product?.[2] ?? '1'].map((part) =>
    parseNumber(part ?? ''),
  );
  if (!first || !second) return NaN;
  // No course is under 10 Gy or over 500 Gy, which tells 7,400 from 36,250 and cGy from Gy.
  const dose = first.value * second.value * (!product && first.isAmbiguous && first.value < 10 ? 1000 : 1);
  return dose > 0 ? rounded(dose > 500 ? dose / 100 : dose) : NaN;
}

export function disagrees(gray: number | undefined, { prescription }: Protocol): boolean {
  return gray !== undefined && prescription !== undefined && Math.abs(gray - prescription) > TOLERANCE_GY;
}

/** The built-in protocol that most of the stated prescriptions belong to, if it is not this one. */
export function protocolForPrescriptions(grays: readonly number[], protocol: Protocol): Protocol | undefined {
  return BUILT_IN_PROTOCOLS.find(
    (other) =>
      disagrees(other.prescription, protocol) &&
      grays.filter((gray) => !disagrees(gray, other)).length > grays.length / 2,
  );
}

/** A target's D95 lies between 95 % and 100 % of its prescription, give or take a little. */
export function protocolForDoses(
  doses: readonly number[],
  variable: Variable,
  protocol: Protocol,
): Protocol | undefined {
  const median = medianOf(doses);
  const share = (median * (grayPer(variable.unit) ?? NaN)) / (protocol.prescription ?? NaN);
  if (!(share < 0.94 || share > 1.015)) return undefined;
  const [best] = protocolsSuiting(median, variable);
  const distance = ({ prescription }: Protocol): number =>
    Math.abs(share * protocol.prescription! - 0.98 * prescription!);
  return best && disagrees(best.prescription, protocol) && distance(best) < distance(protocol)
    ? best
    : undefined;
}
