import { UserError } from '@planfront/cohort';
import { measureCurve, type Curve } from '@planfront/dose';
import type { Note, Noted } from '../notes';
import { mendAxis } from './mend-axis';
import { badTable, lineOf, type Place, type DvhTable } from './table';
import { closeTail } from './tail';

/** Points of a cumulative curve, with volumes in the table's unit. */
interface Points {
  readonly doseGy: number[];
  readonly volumes: number[];
}

const HIGHEST_MEDIAN_GY = 1000;
const LOWEST_START_PERCENT = 90;
/** Beyond this, reading between two points can move D95 or gEUD by tenths of a gray. */
const WIDEST_BIN_GY = 1.01;

/** A table as a curve, once it has been checked against itself and against what the file prints beside it. */
export function curveOf(stated: DvhTable, place: Place): Noted<Curve> {
  const { table, notes } = mendAxis(stated);
  checkRows(table, place);
  const { doseGy, volumes } =
    table.perGy === undefined ? cumulative(table, place) : accumulated(table, place);
  if (isShortOf100(table) && doseGy[0]! > 0) {
    // The first row is a bin up, so what it lacks has less dose than that.
    doseGy.unshift(0);
    volumes.unshift(100);
  }
  const total = volumes[0]!;
  if (!(total > 0 && total < Infinity)) throw badTable(place, table.lines[0]!, 'no-volume');
  if (isShortOf100(table) && total < 99.5 && !table.printed.outsidePercent)
    notes.push({ code: 'volume-mismatch/start', detail: { structure: place.structure, percent: total } });
  else notes.push(...checkTotal(total, table, place));

  const points = { doseGy, volumePercent: volumes.map((volume) => 100 * (volume / total)) };
  notes.push(...closeTail(points, table, place));
  if (doseGy[0]! > 0) {
    points.doseGy.unshift(0);
    points.volumePercent.unshift(100);
  }
  const curve = { ...points, volumeCc: volumeOf(total, table) };
  if (measureCurve(curve, { kind: 'dose-at-percent', percent: 50 })! > HIGHEST_MEDIAN_GY) {
    throw badTable(place, table.lines[0]!, 'looks-like-cgy');
  }
  const { outsidePercent = 0 } = table.printed;
  if (outsidePercent > 0.05) {
    notes.push({
      code: 'outside-grid/printed',
      detail: { structure: place.structure, percent: outsidePercent },
    });
  }
  return { value: curve, notes: [...notes, ...checkMean(curve, table, place), ...checkBins(curve, place)] };
}

function checkRows({ doseGy, volumes, lines }: DvhTable, place: Place): void {
  for (const [i, dose] of doseGy.entries()) {
    if (dose < 0 || volumes[i]! < -1e-6) throw badTable(place, lines[i]!, 'negative');
    if (dose < doseGy[i - 1]!) throw badTable(place, lines[i]!, 'dose-falls');
    if (!(dose < 1e5)) throw badTable(place, lines[i]!, 'impossible-dose');
  }
  if (doseGy.length < 2) throw badTable(place, lines[0] ?? 1, 'one-row');
}

function cumulative(table: DvhTable, place: Place): Points {
  const { doseGy, lines, volumeUnit, printed } = table;
  const first = table.volumes[0]!;
  const volumes: number[] = [];
  for (const [i, volume] of table.volumes.entries()) {
    const before = volumes[i - 1] ?? volume;
    if (volume > before + 2e-4 * first) {
      throw badTable(place, lines[i]!, 'rises');
    }
    volumes.push(Math.max(0, Math.min(before, volume)));
  }

  if (volumeUnit === 'cc' && startsLate(table) && printed.volumeCc === undefined && volumes[1]! < first) {
    throw badTable(place, lines[0]!, 'starts-late');
  }
  return { doseGy: [...doseGy], volumes };
}

function startsLate({ doseGy }: DvhTable): boolean {
  return doseGy[0]! > 1.01 * (doseGy[1]! - doseGy[0]!);
}

/** A cumulative curve that has lost no rows, and yet starts a little under 100 %. */
function isShortOf100(table: DvhTable): boolean {
  const {
    perGy,
    volumeUnit,
    volumes: [first = 0],
  } = table;
  return (
    perGy === undefined &&
    volumeUnit === '%' &&
    !startsLate(table) &&
    first >= LOWEST_START_PERCENT &&
    first < 100
  );
}

/** A differential row gives volume per unit of dose, at the centre of its bin. */
function accumulated({ doseGy: centres, volumes: densities, lines, perGy }: DvhTable, place: Place): Points {
  const width = (centres.at(-1)! - centres[0]!) / (centres.length - 1);
  const uneven = centres.findIndex(
    (centre, i) => i > 0 && Math.abs(centre - centres[i - 1]! - width) > 0.25 * width,
  );
  if (uneven >= 0) throw badTable(place, lines[uneven]!, 'uneven-bins');
  const volumes = [0];
  for (const density of densities.toReversed())
    volumes.push(volumes.at(-1)! + (Math.max(0, density) * width) / perGy!);
  const edges = [...centres.map((centre) => Math.max(0, centre - width / 2)), centres.at(-1)! + width / 2];
  return { doseGy: edges, volumes: volumes.reverse() };
}

/** A table that does not hold the whole structure has lost rows, unless the printed maximum shows otherwise. */
function checkTotal(
  total: number,
  { volumeUnit, printed, perGy, lines, doseGy }: DvhTable,
  place: Place,
): Note[] {
  const expected = volumeUnit === '%' ? 100 : printed.volumeCc;
  if (expected === undefined) return [];
  const slackPercent = 0.5 + (printed.outsidePercent ?? 0) + (printed.samplingError ?? 0);
  if (Math.abs(total - expected) <= (expected * slackPercent) / 100 + 0.06) return [];
  const amounts = { found: total, expected, unit: volumeUnit };
  const isWhole = perGy === undefined ? volumeUnit === 'cc' && doseGy[0] === 0 : printed.maxGy !== undefined;
  if (isWhole) return [{ code: 'volume-mismatch', detail: { structure: place.structure, ...amounts } }];
  const line = lines[perGy === undefined ? 0 : lines.length - 1]!;
  throw new UserError({ code: 'bad-dvh/incomplete', ...lineOf(place, line), ...amounts });
}

/** The table has more digits than the printed volume, which matters for a small overlap. */
function volumeOf(total: number, { volumeUnit, printed, perGy }: DvhTable): number | null {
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
  return [{ code: 'coarse-dvh', detail: { structure, binGy: usual } }];
}

function checkMean(curve: Curve, { printed }: DvhTable, { structure }: Place): Note[] {
  const { meanGy, roundingGy = 0 } = printed;
  const ours = measureCurve(curve, { kind: 'mean' })!;
  if (meanGy === undefined || Math.abs(ours - meanGy) <= 0.05 + 0.002 * meanGy + roundingGy) return [];
  return [{ code: 'mean-mismatch', detail: { structure, meanGy: ours, printedGy: meanGy } }];
}
