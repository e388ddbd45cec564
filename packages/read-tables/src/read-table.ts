import { UserError } from '@planfront/cohort';
import { buildPlans } from './build-plans';
import { chooseSheet, signatureOf } from './choose-sheet';
import { entryFor, type Context, type Frame } from './context';
import { fieldsOf, previewOf } from './describe';
import { findColumn } from './fields/pick';
import { pickColumns, type Picks } from './fields/pick-columns';
import { placeOf, type Book } from './grid';
import { captionsOf } from './headings/captions';
import { isTransposed, type Header } from './headings/find-header';
import { MAX_PLANS, tooMany } from './limits';
import type { BookSource } from './open/open-book';
import { refuseSplitNumbers } from './open/split-lines';
import { isOwnExport } from './own-export';
import { findBetterProtocol, remarkOnEncoding, remarkOnRelativeDoses, remarkOnSheets } from './remarks';
import { pivot } from './rows/pivot';
import { sectionsOf, type Sections } from './rows/sections';
import { bodyOf, sortRows, type SortedRows } from './rows/sort-rows';
import type { TableChoices, TableOptions, TableReading } from './types';
import { isUsable, readMeasures } from './values/measure';
import { readPrescriptions } from './values/prescription';

type Outcome = Pick<TableReading, 'fields' | 'plans' | 'betterProtocol'> & { readonly frame: Frame };

export function readTable(file: string, source: BookSource, options: TableOptions): TableReading {
  const book = source(options.choices?.encoding);
  const { header, question, unread } = chooseSheet(file, book, options);
  refuseSplitNumbers(file, header.sheet);
  const signature = signatureOf(header);
  // Tables without headings are all alike, whatever their columns hold.
  const recalled = (header.rows.length > 0 && options.recall?.(signature)) || {};
  if (recalled.encoding && book.guessedEncoding) {
    return readTable(file, source, {
      ...options,
      choices: { ...options.choices, encoding: recalled.encoding },
    });
  }
  const context = contextFor(file, header, options, recalled);
  const body = bodyOf(header);
  if (question) context.questions.push(question);
  else remarkOnSheets(context, unread);
  const { frame, ...outcome } = question
    ? { frame: body, fields: [], plans: [], betterProtocol: null }
    : readBody(context, book, header, body);
  const { questions, notices, skipped } = context;
  return {
    file,
    format: book.format,
    sheets: book.sheets.flatMap(({ name }) => name ?? []),
    sheet: question ? null : header.sheet.name,
    signature,
    headings: frame.columns.map(({ heading }) => heading),
    personalHeadings: frame.columns.filter(({ isPersonal }) => isPersonal).map(({ heading }) => heading),
    preview: previewOf(frame, header),
    ...outcome,
    questions,
    skipped: questions.length > 0 ? [] : skipped.sort((a, b) => a.row! - b.row!),
    notices,
  };
}

function contextFor(file: string, header: Header, options: TableOptions, recalled: TableChoices): Context {
  const { sheet, columns } = header;
  return {
    file,
    sheet,
    place: placeOf(file, sheet),
    protocol: options.protocol,
    partial: options.partial ?? false,
    choices: options.choices ?? {},
    recalled,
    isOwnExport: isOwnExport(columns),
    captions: isOwnExport(columns) ? [] : captionsOf(header),
    questions: [],
    notices: [],
    skipped: [],
  };
}

function readBody(context: Context, book: Book, header: Header, body: Frame): Outcome {
  if (body.rows.length === 0) throw noPlans(context);
  if (!context.choices.columns && isTransposed(header, context.protocol)) {
    const remedy = 'Copy the table, paste it with Transpose, and import that.';
    throw new UserError(
      'transposed',
      `${context.place} has a column for each plan, where a row is needed. ${remedy}`,
    );
  }
  const sections = sectionsOf(context, header, body);
  const { picks, frame } =
    header.layout === 'wide' && sections.size === 0
      ? arrangeWide(context, header, body)
      : arrangeLong(context, header, body, sections);
  if (frame.rows.length > MAX_PLANS) throw tooMany(context.file, MAX_PLANS, 'plan');
  if (frame.rows.length + context.skipped.length === 0) throw noPlans(context);
  const prescriptions = readPrescriptions(frame, picks.details.prescription.column);
  const measures = readMeasures(context, frame, picks, prescriptions);
  const fields = fieldsOf(context, picks, measures, frame.passedOver);
  const plans = buildPlans(context, frame, picks, measures.filter(isUsable), prescriptions);
  if (context.questions.length > 0) return { frame, fields, plans, betterProtocol: null };
  remarkOnEncoding(context, book, plans);
  remarkOnRelativeDoses(context, measures, prescriptions.length > 0 && prescriptions.every(Boolean));
  return {
    frame,
    fields,
    plans,
    betterProtocol: findBetterProtocol(context, measures, prescriptions)?.name ?? null,
  };
}

interface Arranged {
  readonly picks: Picks;
  readonly frame: SortedRows;
}

function arrangeWide(context: Context, header: Header, body: Frame): Arranged {
  const picks = pickColumns(context, body);
  const valueColumns = [...picks.variables.values()].flatMap(({ column }) => column?.index ?? []);
  // Until the columns are known, a row without values cannot be told from a plan.
  const isPending = context.questions.length > 0 && valueColumns.length === 0;
  const frame = isPending
    ? { ...body, passedOver: [] }
    : sortRows(context, header, body, picks.id.column, valueColumns);
  return { picks, frame };
}

function arrangeLong(context: Context, header: Header, body: Frame, sections: Sections): Arranged {
  const wanted = entryFor(context.choices.columns, 'id') ?? entryFor(context.recalled.columns, 'id');
  const id = wanted ? findColumn(body.columns, wanted) : undefined;
  const frame = pivot(context, header, body, id && !id.isPersonal ? id : null, sections);
  return { picks: pickColumns(context, frame), frame };
}

function noPlans({ place }: Context): UserError {
  return new UserError(
    'no-plans',
    `${place} has headings but no plans. Fill in a row for each plan below them.`,
  );
}
