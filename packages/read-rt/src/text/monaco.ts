import { grayPer } from '@planfront/cohort';
import { patientIdOf, withoutName } from '../identity';
import {
  badTable,
  columnsOf,
  endingOf,
  parseNumber,
  volumeUnitOf,
  type Row,
  type DvhTable,
  type TextPlan,
} from './table';

const HEADER = /\|\s*Dose Units\s*:/i;
const FOOTER = /(\d{4}|\d[./-]\d\d?[./-]\d).*\d:\d\d/;

/** A header line split by `|`, then rows of structure, dose and volume, then the date. */
export function parseMonaco(lines: readonly string[], file: string): TextPlan[] {
  const starts = lines.flatMap((line, index) => (HEADER.test(line) ? [index] : []));
  return starts.map((start, i) => {
    const header = new Map(
      lines[start]!.split('|').map((part) => {
        const [key, ...value] = part.split(':');
        return [key!.trim().toLowerCase(), value.join(':').trim()];
      }),
    );
    // What precedes the tilde may be the patient's name.
    const parts = (header.get('patient id') ?? '').split('~');
    const patientName = parts.slice(0, -1).join(' ');
    const rowsByName = rowsOf(lines, start + 1, starts[i + 1] ?? lines.length);
    return {
      patientId: patientIdOf(parts.at(-1)!, patientName),
      label: withoutName(header.get('plan name') ?? '', patientName),
      structures: [...rowsByName].map(([name, rows]) => ({
        name,
        table: () => tableOf(name, rows, header, lines, file),
      })),
    };
  });
}

function rowsOf(lines: readonly string[], from: number, to: number): Map<string, Row[]> {
  const rowsByName = new Map<string, Row[]>();
  let current: Row[] | undefined;
  for (let index = from; index < to; index++) {
    const line = lines[index]!.trim();
    // A comma parts the cells only where it cannot be a decimal mark.
    const words = line.split(/^[^,;\t]+(,\d+\.\d+){2}$/.test(line) ? ',' : /[\s;]+/);
    const cells = words.slice(-2);
    if (words.length > 2 && !cells.map(parseNumber).some(Number.isNaN)) {
      const name = words.slice(0, -2).join(' ');
      rowsByName.set(name, (current = rowsByName.get(name) ?? []));
      current.push({ line: index + 1, cells });
    } else if (line !== '' && !FOOTER.test(line.slice(0, 100)) && index < lines.length - 1) {
      // Kept as a bad row, so that the structure is refused and not shortened.
      current?.push({ line: index + 1, cells: [] });
    }
  }
  return rowsByName;
}

function tableOf(
  structure: string,
  rows: Row[],
  header: Map<string, string>,
  lines: readonly string[],
  file: string,
): DvhTable {
  const place = { file, structure };
  const gray = grayPer(header.get('dose units'));
  if (gray === null) throw badTable(place, rows[0]!.line, 'no-dose-unit');
  const volumeUnit = volumeUnitOf(header.get('volume units') ?? '');
  if (!volumeUnit) throw badTable(place, rows[0]!.line, 'unknown-volume-unit');
  const [doses, volumes] = columnsOf(rows, 2, place);
  return {
    doseGy: doses!.map((dose) => dose * gray),
    volumes: volumes!,
    lines: rows.map(({ line }) => line),
    volumeUnit,
    ending: endingOf(rows, lines),
    printed: {},
  };
}
