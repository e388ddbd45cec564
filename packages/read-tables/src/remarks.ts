import { cellText, sheetName, type Plan, type Protocol } from '@planfront/cohort';
import type { ReadingContext } from './context';
import type { Book } from './grid';
import { valueAt, type Measure } from './values/measure';
import { spreadOver } from './values/number-column';
import { protocolForDoses, protocolForPrescriptions } from './values/prescription';

export function remarkOnSheets({ sheet, place, notices }: ReadingContext, unread: readonly string[]): void {
  if (sheet.isHidden) notices.push({ code: 'hidden-sheet', ...place });
  if (sheet.hasHiddenRows) notices.push({ code: 'hidden-rows', ...place });
  if (unread.length > 0) notices.push({ code: 'other-sheets', ...place, others: unread.map(sheetName) });
}

export function remarkOnEncoding(
  context: ReadingContext,
  { guessedEncoding }: Book,
  plans: readonly Plan[],
): void {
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
  context.notices.push({
    code: 'encoding-guessed',
    ...context.place,
    encoding: guessedEncoding,
    example: cellText(example),
  });
}

/** Doses in % show nothing of their own prescription, so a wrong protocol would go unnoticed. */
export function remarkOnRelativeDoses(
  context: ReadingContext,
  measures: readonly Measure[],
  hasOwnPrescription: boolean,
): void {
  const relative = measures.filter(({ scale, unit }) => scale.kind === 'dose' && unit === '%');
  if (relative.length === 0 || hasOwnPrescription) return;
  context.notices.push({
    code: 'relative-dose/table',
    ...context.place,
    headings: relative.map(({ column }) => column.heading),
    prescription: context.protocol.prescription,
  });
}

export function findBetterProtocol(
  context: ReadingContext,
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
    context.notices.push({
      code: 'better-protocol',
      ...context.place,
      name: better.name,
      better: better.prescription,
      current: protocol.prescription,
    });
  }
  return better;
}
