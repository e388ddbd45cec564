import { count, isPlausible, listOf, type Finding, type Plan } from '@planfront/cohort';
import { notify, setAside, type Context, type Frame } from './context';
import type { Picks } from './fields/pick-columns';
import { isBlank, quoted, type Row } from './grid';
import { restorer } from './own-export';
import { idText } from './rows/sort-rows';
import { readDates } from './values/date-column';
import { exponentReader } from './values/exponent';
import { valueAt, type Measure } from './values/measure';
import { disagrees } from './values/prescription';
import { whyUnusable } from './values/why-unusable';

const TEXT_DETAILS = ['planner', 'technique', 'replanOf'] as const;
const ERROR_VALUE = /^#(N\/A|NV|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!)$/;

/** Every row becomes a plan or is set aside, unless there is a question, which may be one about dates. */
export function buildPlans(
  context: Context,
  frame: Frame,
  picks: Picks,
  measures: readonly Measure[],
  prescriptions: readonly (number | undefined)[],
): Plan[] {
  const dates = readDates(context, frame, picks.details.date.column);
  const restore = context.isOwnExport ? restorer(context, frame) : null;
  if (context.questions.length > 0) return [];
  const { file, sheet, protocol } = context;
  const idColumn = picks.id.column;
  const texts = TEXT_DETAILS.flatMap((key) => {
    const { column } = picks.details[key];
    return column ? [{ key, index: column.index }] : [];
  });
  const exponentOf = exponentReader(context, frame, measures);
  const lost = { date: [] as number[], prescription: [] as number[], decision: [] as number[] };
  const plans: Plan[] = [];

  frame.rows.forEach((row, at) => {
    const number = frame.rowNumbers[at]!;
    const id = idColumn ? idText(context, row[idColumn.index]) : `Row ${number}`;
    if (id === '' || (id[0] === '#' && ERROR_VALUE.test(id)))
      return setAside(context, number, null, 'The row has no plan ID.');
    const prescription = prescriptions[at];
    if (disagrees(prescription, protocol)) {
      const reason = `The prescription is ${prescription} Gy, which does not fit the protocol's ${protocol.prescription} Gy.`;
      return setAside(context, number, id, reason);
    }
    const cell = row[picks.details.prescription.column?.index ?? row.length];
    if (typeof cell === 'object' && cell.kind === 'moved') {
      return setAside(
        context,
        cell.row,
        id,
        "The plan's rows give different prescriptions. Give each plan its own ID.",
      );
    }
    const values = valuesOf(context, measures, row, at);
    if (Array.isArray(values)) return setAside(context, values[0] ?? number, id, values[1]);

    const source = sheet.name === null ? { file, row: number } : { file, sheet: sheet.name, row: number };
    const plan: Plan = { id, values, source };
    const date = dates[at];
    if (date) plan.date = date;
    else if (date === null) lost.date.push(number);
    if (prescription) plan.prescription = prescription;
    else if (prescription !== undefined) lost.prescription.push(number);
    for (const { key, index } of texts) {
      const detail = row[index];
      const isClear = typeof detail !== 'object' || detail.kind === 'formatted';
      if (isClear && !isBlank(detail)) plan[key] = idText(context, detail);
    }
    const geudExponent = exponentOf(row);
    if (geudExponent !== undefined) plan.geudExponent = geudExponent;
    plans.push(
      restore
        ? Object.assign(
            plan,
            restore(at, () => lost.decision.push(number)),
          )
        : plan,
    );
  });

  for (const [detail, rows] of Object.entries(lost)) {
    if (rows.length === 0) continue;
    const column = detail === 'decision' ? null : picks.details[detail as 'date' | 'prescription'].column;
    const where = `${rows.length > 1 ? 'rows' : 'row'} ${listOf(rows.map(String))}${column ? ` of ${quoted(column.heading)}` : ''}`;
    notify(
      context,
      `bad-${detail}`,
      `the ${detail} in ${where} cannot be read, which leaves ${count(rows.length, 'plan')} without one.`,
    );
  }
  return plans;
}

/** The row's values; or the faults, with the row of the first where pivoting has moved it. */
function valuesOf(
  { isOwnExport }: Context,
  measures: readonly Measure[],
  row: Row,
  at: number,
): Plan['values'] | [row: number | undefined, reason: Finding | string] {
  const values: Plan['values'] = {};
  let fault: [number | undefined, Finding | string] | undefined;
  for (const measure of measures) {
    const { variable, column } = measure;
    const value = valueAt(measure, at);
    const cell = row[column.index];
    if (isOwnExport && variable.role === 'environment' && isBlank(cell)) continue;
    const isFine = value >= 0 && value < Infinity && isPlausible(value, variable);
    const reason = isFine ? null : whyUnusable(measure, cell, at, value);
    if (reason === null) values[variable.key] = value;
    else if (fault) fault[1] = { code: 'several', findings: [fault[1], reason] };
    else fault = [typeof cell === 'object' && cell.kind === 'moved' ? cell.row : undefined, reason];
  }
  return fault ?? values;
}
