import { listOf, type Plan, type Protocol } from '@planfront/cohort';
import { notify, type Context } from './context';
import { quoted, type Book } from './grid';
import { valueAt, type Measure } from './values/measure';
import { spreadOver } from './values/number-column';
import { protocolForDoses, protocolForPrescriptions } from './values/prescription';

export function remarkOnSheets(context: Context, unread: readonly string[]): void {
  const { isHidden, hasHiddenRows } = context.sheet;
  if (isHidden)
    notify(
      context,
      'hidden-sheet',
      'this sheet is hidden in the workbook. Check that it is the one that you mean.',
    );
  if (hasHiddenRows) {
    notify(
      context,
      'hidden-rows',
      'hidden or filtered rows are read like the others. Delete those that are to be left out.',
    );
  }
  if (unread.length > 0) {
    notify(
      context,
      'other-sheets',
      `only this sheet is read, though ${listOf(unread.map(quoted))} may hold plans too.`,
    );
  }
}

export function remarkOnEncoding(context: Context, { guessedEncoding }: Book, plans: readonly Plan[]): void {
  if (!guessedEncoding) return;
  const isAffected = (text: string | null | undefined): boolean => /\P{ASCII}/u.test(text ?? '');
  const textsOf = ({ id, planner, technique, replanOf, leftOut, decision }: Plan): (string | undefined)[] => [
    id,
    planner,
    technique,
    replanOf,
    leftOut,
    decision?.note,
  ];
  const plan = plans.find((candidate) => textsOf(candidate).some(isAffected));
  const example = plan
    ? textsOf(plan).find(isAffected)
    : context.skipped.find(({ id }) => isAffected(id))?.id;
  if (!example) return;
  const guess = `the file does not state its encoding, and is read as ${guessedEncoding}.`;
  notify(
    context,
    'encoding-guessed',
    `${guess} If ${quoted(example)} looks wrong, choose another encoding or save it as CSV UTF-8.`,
  );
}

/** Doses in % show nothing of their own prescription, so a wrong protocol would go unnoticed. */
export function remarkOnRelativeDoses(
  context: Context,
  measures: readonly Measure[],
  hasOwnPrescription: boolean,
): void {
  const relative = measures.filter(({ scale, unit }) => scale.kind === 'dose' && unit === '%');
  if (relative.length === 0 || hasOwnPrescription) return;
  const headings = listOf(relative.map(({ column }) => quoted(column.heading)));
  notify(
    context,
    'relative-dose',
    `the doses in ${headings} are taken as % of the protocol's ${context.protocol.prescription} Gy. Check that the plans have that prescription.`,
  );
}

export function findBetterProtocol(
  context: Context,
  measures: readonly Measure[],
  prescriptions: readonly (number | undefined)[],
): Protocol | undefined {
  const { protocol } = context;
  const stated = prescriptions.filter((gray): gray is number => Boolean(gray));
  const byDoses = (measure: Measure): Protocol | undefined => {
    const sample = spreadOver(measure.numbers.values.length);
    return protocolForDoses(
      sample.map((at) => valueAt(measure, at)),
      measure.variable,
      protocol,
    );
  };
  const targets = measures.filter(({ variable, unit }) => variable.role === 'output' && unit !== '%');
  const better =
    stated.length > prescriptions.length / 2
      ? protocolForPrescriptions(stated, protocol)
      : targets.map(byDoses).find(Boolean);
  if (better) {
    const finding = `most plans fit a prescription of ${better.prescription} Gy better than the protocol's ${protocol.prescription} Gy.`;
    notify(
      context,
      'better-protocol',
      `${finding} If that is right, choose the protocol ${quoted(better.name)}.`,
    );
  }
  return better;
}
