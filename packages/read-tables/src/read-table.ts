import { UserError } from '@planfront/cohort';
import { buildPlans } from './build-plans';
import { chooseSheet, signatureOf } from './choose-sheet';
import { entryFor, type HeadedRows, type ReadingContext } from './context';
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
import { bodyOf, classifyRows, type PlanRows } from './rows/classify-rows';
import { pivot } from './rows/pivot';
import { sectionsOf, type Sections } from './rows/sections';
import type { TableChoices, TableOptions, TableReading } from './types';
import { isUsable, readMeasures } from './values/measure';
import { readPrescriptions } from './values/prescription';

type Outcome = Pick<TableReading, 'fields' | 'plans' | 'betterProtocol'> & { readonly table: HeadedRows };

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
  const { table, ...outcome } = question
    ? { table: body, fields: [], plans: [], betterProtocol: null }
    : readBody(context, book, header, body);
  const { questions, notices, skipped } = context;
  return {
    file,
    format: book.format,
    sheets: book.sheets.flatMap(({ name }) => name ?? []),
    sheet: question ? null : header.sheet.name,
    signature,
    headings: table.columns.map(({ heading }) => heading),
    personalHeadings: table.columns.filter(({ isPersonal }) => isPersonal).map(({ heading }) => heading),
    preview: previewOf(table, header),
    ...outcome,
    questions,
    skipped: questions.length > 0 ? [] : skipped.sort((a, b) => a.row! - b.row!),
    notices,
  };
}

function contextFor(
  file: string,
  header: Header,
  options: TableOptions,
  recalled: TableChoices,
): ReadingContext {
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

function readBody(context: ReadingContext, book: Book, header: Header, body: HeadedRows): Outcome {
  if (body.rows.length === 0) throw noPlans(context);
  if (!context.choices.columns && isTransposed(header, context.protocol)) {
    throw new UserError({ code: 'transposed', ...context.place });
  }
  const sections = sectionsOf(context, header, body);
  const { picks, table } =
    header.layout === 'wide' && sections.size === 0
      ? arrangeWide(context, header, body)
      : arrangeLong(context, header, body, sections);
  if (table.rows.length > MAX_PLANS) throw tooMany(context.file, MAX_PLANS, 'plan');
  if (table.rows.length + context.skipped.length === 0) throw noPlans(context);
  const prescriptions = readPrescriptions(table, picks.details.prescription.column);
  const measures = readMeasures(context, table, picks, prescriptions);
  const fields = fieldsOf(context, picks, measures, table.passedOver);
  const plans = buildPlans(context, table, picks, measures.filter(isUsable), prescriptions);
  if (context.questions.length > 0) return { table, fields, plans, betterProtocol: null };
  remarkOnEncoding(context, book, plans);
  remarkOnRelativeDoses(context, measures, prescriptions.length > 0 && prescriptions.every(Boolean));
  return {
    table,
    fields,
    plans,
    betterProtocol: findBetterProtocol(context, measures, prescriptions)?.name ?? null,
  };
}

interface Arranged {
  readonly picks: Picks;
  readonly table: PlanRows;
}

function arrangeWide(context: ReadingContext, header: Header, body: HeadedRows): Arranged {
  const picks = pickColumns(context, body);
  const valueColumns = [...picks.variables.values()].flatMap(({ column }) => column?.index ?? []);
  // Until the columns are known, a row without values cannot be told from a plan.
  const isPending = context.questions.length > 0 && valueColumns.length === 0;
  const table = isPending
    ? { ...body, passedOver: [] }
    : classifyRows(context, header, body, picks.id.column, valueColumns);
  return { picks, table };
}

function arrangeLong(
  context: ReadingContext,
  header: Header,
  body: HeadedRows,
  sections: Sections,
): Arranged {
  const wanted = entryFor(context.choices.columns, 'id') ?? entryFor(context.recalled.columns, 'id');
  const id = wanted ? findColumn(body.columns, wanted) : undefined;
  const table = pivot(context, header, body, id && !id.isPersonal ? id : null, sections);
  return { picks: pickColumns(context, table), table };
}

function noPlans({ place }: ReadingContext): UserError {
  return new UserError({ code: 'no-plans/table', ...place });
}
