import { inSentence, type Variable } from '@planfront/cohort';
import { notify, type Context, type Frame } from '../context';
import { askColumn, choosable, NO_COLUMN_OPTION, type ColumnPick } from '../fields/pick';
import { isRequired, pickVariable, volumeVariableFor } from '../fields/pick-variable';
import { quoted } from '../grid';
import type { Column } from '../headings/column';
import { settleMarks } from './decimal-mark';
import type { Mark } from './number';
import { readNumberColumn, type NumberColumn } from './number-column';
import { fits } from './scale';

/** The volume of the structure that a variable is a part of. */
export interface Volume {
  readonly variable: Variable;
  readonly pick: ColumnPick;
  at(index: number): number;
}

/** The volume's column is read only when a conversion first asks for it. */
export function volumeFor(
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

export function askForVolume(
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
