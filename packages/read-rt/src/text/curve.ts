import { fixed } from '@planfront/cohort';
import { measureCurve, type Curve } from '@planfront/dose';
import { outsideGridNote } from '../notes';
import type { Note, Noted } from '../source';
import { mendAxis } from './mend-axis';
import { badTable, type Place, type Table } from './table';
import { closeTail } from './tail';

/** Points of a cumulative curve, with volumes in the table's unit. */
interface Points {
  readonly doseGy: number[];
  readonly volumes: number[];
}

const HIGHEST_MEDIAN_GY = 1000;
/** Beyond this, reading between two points can move D95 or gEUD by tenths of a gray. */
const WIDEST_BIN_GY = 1.01;

/** A table as a curve, once it has been checked against itself and against what the file prints beside it. */
export function curveOf(stated: Table, place: Place): Noted<Curve> {
  const { table, notes } = mendAxis(stated);
  checkRows(table, place);
  const { doseGy, volumes } =
    table.perGy === undefined ? cumulative(table, place) : accumulated(table, place);
  const total = volumes[0]!;
  if (!(total > 0 && total < Infinity))
    throw badTable(
      place,
      table.lines[0]!,
      'has no volume',
      'Check its contours and dose, and export it again.',
    );
  notes.push(...checkTotal(total, table, place));

  const points = { doseGy, volumePercent: volumes.map((volume) => 100 * (volume / total)) };
  notes.push(...closeTail(points, table, place));
  if (doseGy[0]! > 0) {
    points.doseGy.unshift(0);
    points.volumePercent.unshift(100);
  }
  const curve = { ...points, volumeCc: volumeOf(total, table) };
  if (measureCurve(curve, { kind: 'dose-at-percent', percent: 50 })! > HIGHEST_MEDIAN_GY) {
    throw badTable(
      place,
      table.lines[0]!,
      'has doses that no treatment gives',
      'If they are in cGy, say so in the file.',
    );
  }
  const { outsidePercent = 0 } = table.printed;
  if (outsidePercent > 0.05) {
    notes.push(outsideGridNote(place.structure, outsidePercent, 'so its DVH may be incomplete'));
  }
  return { value: curve, notes: [...notes, ...checkMean(curve, table, place), ...checkBins(curve, place)] };
}

function checkRows({ doseGy, volumes, lines }: Table, place: Place): void {
  for (const [i, dose] of doseGy.entries()) {
    if (dose < 0 || volumes[i]! < -1e-6) throw badTable(place, lines[i]!, 'has a negative number');
    if (dose < doseGy[i - 1]!) throw badTable(place, lines[i]!, 'has a dose lower than the one before');
    if (!(dose < 1e5)) throw badTable(place, lines[i]!, 'has an impossible dose');
  }
  if (doseGy.length < 2) throw badTable(place, lines[0] ?? 1, 'has fewer than two rows');
}

function cumulative(table: Table, place: Place): Points {
  const { doseGy, lines, volumeUnit, printed } = table;
  const first = table.volumes[0]!;
  const volumes: number[] = [];
  for (const [i, volume] of table.volumes.entries()) {
    const before = volumes[i - 1] ?? volume;
    if (volume > before + 2e-4 * first) {
      throw badTable(
        place,
        lines[i]!,
        'rises',
        'If it is differential, export the cumulative DVH; otherwise the file is damaged.',
      );
    }
    volumes.push(Math.max(0, Math.min(before, volume)));
  }
  const startsLate = doseGy[0]! > 1.01 * (doseGy[1]! - doseGy[0]!);
  if (volumeUnit === 'cc' && startsLate && printed.volumeCc === undefined && volumes[1]! < first) {
    throw badTable(place, lines[0]!, 'does not start at no dose, so its whole volume is unknown');
  }
  return { doseGy: [...doseGy], volumes };
}

/** A differential row gives volume per unit of dose, at the centre of its bin. */
function accumulated({ doseGy: centres, volumes: densities, lines, perGy }: Table, place: Place): Points {
  const width = (centres.at(-1)! - centres[0]!) / (centres.length - 1);
  const uneven = centres.findIndex(
    (centre, i) => i > 0 && Math.abs(centre - centres[i - 1]! - width) > 0.25 * width,
  );
  if (uneven >= 0) throw badTable(place, lines[uneven]!, 'has bins of unequal width');
  const volumes = [0];
  for (const density of densities.toReversed())
    volumes.push(volumes.at(-1)! + (Math.max(0, density) * width) / perGy!);
  const edges = [...centres.map((centre) => Math.max(0, centre - width / 2)), centres.at(-1)! + width / 2];
  return { doseGy: edges, volumes: volumes.reverse() };
}

/** A table that does not hold the whole structure has lost rows, unless the printed maximum shows otherwise. */
function checkTotal(
  total: number,
  { volumeUnit, printed, perGy, lines, doseGy }: Table,
  place: Place,
): Note[] {
  const expected = volumeUnit === '%' ? 100 : printed.volumeCc;
  if (expected === undefined) return [];
  const slackPercent = 0.5 + (printed.outsidePercent ?? 0) + (printed.samplingError ?? 0);
  if (Math.abs(total - expected) <= (expected * slackPercent) / 100 + 0.06) return [];
  const found = `${Number(total.toPrecision(4))} of ${expected} ${volumeUnit}`;
  const isWhole = perGy === undefined ? volumeUnit === 'cc' && doseGy[0] === 0 : printed.maxGy !== undefined;
  if (!isWhole)
    throw badTable(place, lines[perGy === undefined ? 0 : lines.length - 1]!, `accounts for ${found}`);
  const text =
    'A DVH does not add up to the volume that the file prints for it. Check the curve in the planning system.';
  return [{ code: 'volume-mismatch', text, detail: `${place.structure}: ${found}` }];
}

/** The table has more digits than the printed volume, which matters for a small overlap. */
function volumeOf(total: number, { volumeUnit, printed, perGy }: Table): number | null {
  if (volumeUnit === '%') return printed.volumeCc ?? null;
  if (printed.volumeCc === undefined) return total;
  return perGy === undefined && Math.abs(total - printed.volumeCc) <= 0.05 ? total : printed.volumeCc;
}

function checkBins({ doseGy, volumePercent }: Curve, { structure }: Place): Note[] {
  const widths = doseGy
    .slice(1)
    .flatMap((dose, i) => (volumePercent[i]! > volumePercent[i + 1]! ? dose - doseGy[i]! : []));
  const usual = widths.sort((a, b) => a - b)[widths.length >> 1] ?? 0;
  if (usual <= WIDEST_BIN_GY) return [];
  const text =
    'A DVH has bins wider than 1 Gy, so its figures are rough. Export it again with bins of 0.1 Gy or finer.';
  return [{ code: 'coarse-dvh', text, detail: `${structure}: ${fixed(usual, 1)} Gy` }];
}

function checkMean(curve: Curve, { printed }: Table, { structure }: Place): Note[] {
  const { meanGy, roundingGy = 0 } = printed;
  const ours = measureCurve(curve, { kind: 'mean' })!;
  if (meanGy === undefined || Math.abs(ours - meanGy) <= 0.05 + 0.002 * meanGy + roundingGy) return [];
  const text =
    'The mean dose of a DVH differs from the one that the file prints, so its other figures may be off too. Export it again with finer bins.';
  return [
    {
      code: 'mean-mismatch',
      text,
      detail: `${structure}: ${fixed(ours, 2)} Gy, printed ${fixed(meanGy, 2)} Gy`,
    },
  ];
}
