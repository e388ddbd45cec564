import { grayPer, inSentence, type Variable } from '@planfront/review';
import { notify, type Context, type Frame } from '../context';
import { askColumn, choosable, NO_COLUMN_OPTION, type ColumnPick } from '../fields/pick';
import type { Picks } from '../fields/pick-columns';
import { isRequired, pickVariable, volumeVariableFor } from '../fields/pick-variable';
import { quoted } from '../grid';
import type { Column } from '../headings/column';
import { settleMarks } from './decimal-mark';
import type { Mark } from './number';
import { readNumberColumn, type NumberColumn } from './number-column';
import { disagrees } from './prescription';
import { fits, scaleOf, type Scale } from './scale';
import { settleUnit } from './settle-unit';
import type { Settled, UnitCase } from './unit-case';
import { UnitEvidence } from './unit-evidence';

/** One variable's column, ready to give values in the protocol's unit. */
export interface Measure extends Settled {
  readonly variable: Variable;
  readonly column: Column;
  readonly numbers: NumberColumn;
  readonly scale: Scale;
  /** Only where values are in cc. */
  readonly volume: Volume | null;
}

export interface Volume {
  readonly variable: Variable;
  readonly pick: ColumnPick;
  at(index: number): number;
}

export function valueAt({ numbers, scale, unit, overridesCells }: Measure, at: number): number {
  return scale.convert(numbers.values[at]!, (overridesCells ? undefined : numbers.units[at]) ?? unit!, at);
}

/** In the protocol's order. Puts its questions in the context. */
export function readMeasures(
  context: Context,
  frame: Frame,
  picks: Picks,
  prescriptions: readonly (number | undefined)[],
): Measure[] {
  const { protocol } = context;
  const read = [...picks.variables].flatMap(([variable, { column, isExact = false }]) =>
    column ? [{ variable, column, isExact, numbers: readNumberColumn(frame.rows, column.index) }] : [],
  );
  const fileMarks = new Set(read.flatMap(({ numbers }) => [...numbers.marks]));
  const hasPrescription = protocol.prescription !== undefined || prescriptions.length > 0;
  const prescriptionAt = hasPrescription
    ? (at: number): number => prescriptions[at] ?? protocol.prescription ?? NaN
    : null;
  const measures = new Map<Variable, Measure>();
  let doses: UnitCase['doses'] = null;
  // A target's dose has a narrow range, so it is settled first and tells how the file gives its doses.
  const isTarget = ({ variable }: { variable: Variable }): number => Number(variable.role === 'output');
  for (const { variable, column, isExact, numbers } of read.toSorted((a, b) => isTarget(b) - isTarget(a))) {
    const volume = volumeFor(context, frame, variable, fileMarks);
    const hasVolume = Boolean(volume?.pick.column);
    const scale = scaleOf(variable, { prescriptionAt, volumeAt: volume && volume.at });
    const isMarkClear = settleMarks(
      context,
      column,
      numbers,
      fileMarks,
      likelihood(variable, column, numbers, scale),
    );
    const evidence = new UnitEvidence(
      variable,
      numbers,
      scale,
      (at) => !disagrees(prescriptions[at], protocol),
    );
    const settled: Settled = isMarkClear
      ? settleUnit(context, { variable, column, isExact, scale, evidence, hasVolume, doses })
      : { unit: null, why: '' };
    if (grayPer(variable.unit) !== null && settled.unit !== null) {
      doses ??= settled.isOtherPrescription
        ? 'other-prescription'
        : settled.unit === '%'
          ? 'relative'
          : 'absolute';
    }
    const needsVolume =
      volume !== null && (settled.unit === 'cc' || (settled.unit !== null && numbers.units.includes('cc')));
    measures.set(variable, {
      ...settled,
      variable,
      column,
      numbers,
      scale,
      volume: needsVolume ? volume : null,
    });
    if (needsVolume && !hasVolume) askForVolume(context, frame, variable, column, volume);
  }
  return protocol.variables.flatMap((variable) => measures.get(variable) ?? []);
}

/** Values in cc are of no use where the user has said that the file has no volume to divide them by. */
export function isUsable({ volume }: Measure): boolean {
  return volume === null || volume.pick.column !== null;
}

function likelihood(
  variable: Variable,
  column: Column,
  numbers: NumberColumn,
  scale: Scale,
): (value: number, at: number) => boolean {
  const all = scale.units.length > 0 ? scale.units.map(({ value }) => value) : [variable.unit ?? ''];
  const stated = all.filter((unit) => column.wording.units.includes(unit));
  const units = stated.length > 0 ? stated : all;
  return (value, at) =>
    (numbers.units[at] ? [numbers.units[at]] : units).some((unit) =>
      fits(scale.convert(value, unit, at), variable),
    );
}

/** The volume's column is read only when a conversion first asks for it. */
function volumeFor(
  context: Context,
  frame: Frame,
  part: Variable,
  fileMarks: ReadonlySet<Mark>,
): Volume | null {
  const variable = volumeVariableFor(part, context);
  if (!variable) return null;
  const pick = pickVariable(context, frame.columns, variable, false);
  const { column } = pick;
  let numbers: NumberColumn | undefined;
  const at = (index: number): number => {
    if (!column) return NaN;
    if (!numbers) {
      numbers = readNumberColumn(frame.rows, column.index);
      settleMarks(context, column, numbers, fileMarks, (value) => value >= 1 && value < 1000);
    }
    const value = numbers.values[index]!;
    return (numbers.units[index] ?? 'cc') === 'cc' && value > 0 && fits(value, variable) ? value : NaN;
  };
  return { variable, pick, at };
}

function askForVolume(
  context: Context,
  { columns }: Frame,
  variable: Variable,
  column: Column,
  volume: Volume,
): void {
  const needs = `${quoted(column.heading)} is in cc, so it needs the ${inSentence(volume.variable.label)}`;
  const required = isRequired(variable, context);
  if (volume.pick.isChosen && !required) {
    return notify(
      context,
      'no-volume',
      `${needs}, which the file lacks. The plans are read without ${inSentence(variable.label)}.`,
    );
  }
  const { key } = volume.variable;
  if (context.questions.some((question) => question.key === key)) return;
  const others = choosable(columns).filter((other) => other !== column);
  const { question } = volume.pick.question
    ? volume.pick
    : askColumn(key, `${needs}. Which column holds that?`, others, required ? undefined : NO_COLUMN_OPTION);
  context.questions.push(question!);
}
