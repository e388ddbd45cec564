import { editSchema, planSchema, protocolSchema, valuesSchema } from '@planfront/review';
import type { ChartSpec, Plan, Protocol } from '@planfront/review';
import { z } from 'zod';
import { preferencesSchema, structureChoicesSchema, tableChoicesSchema } from './settings/schema';
import type * as View from './views/types';

/** The path of a cohort's file. Every request names its cohort, so that a restarted worker can carry on. */
const cohort = z.string().regex(/\.planfront$/i);
const file = z.strictObject({ name: z.string(), base64: z.base64() });
const selected = z.string().nullable();

const listQuery = z.strictObject({
  ignoreOverlap: z.boolean(),
  search: z.string(),
  filter: z.enum(['all', 'shortlist', 'undecided', 'decided', 'flagged', 'anatomy', 'left-out']),
  /** `uncertainty`, `gain`, `attainable`, `id`, `decision`, or `value:` and a variable's key. */
  sort: z.string(),
  descending: z.boolean(),
});

const listPart = { cohort, query: listQuery, offset: z.int().min(0), limit: z.int().min(1).max(500) };

const importRequest = z.strictObject({
  /** New for each set of files. The worker keeps the last batch parsed. */
  batch: z.string(),
  /** The bytes are asked for in parts, as they are needed: see `Reply`. */
  files: z.array(z.strictObject({ name: z.string(), size: z.int().min(0) })),
  /** A new cohort under a protocol, more plans for a cohort, or plans to check against one. */
  target: z.union([
    z.strictObject({ kind: z.literal('new'), protocol: protocolSchema }),
    z.strictObject({ kind: z.enum(['add', 'check']), cohort }),
  ]),
  tables: z.array(z.strictObject({ file: z.string(), choices: tableChoicesSchema })),
  structures: structureChoicesSchema,
});

const documentRequest = z.strictObject({
  cohort,
  kind: z.enum(['report', 'sheet', 'workbook', 'csv']),
  /** For a sheet: the ID of one of the cohort's plans, or a plan checked against it. */
  plan: z.union([z.string(), planSchema]).optional(),
  /** For a report. Whatever is left out is included, except the plan sheets. */
  contents: z
    .partialRecord(z.enum(['charts', 'replans', 'allPlans', 'method', 'planSheets', 'byGain']), z.boolean())
    .optional(),
  pseudonyms: z.boolean(),
});

/**
 * - `latest`: only the newest answer matters, so a newer request of the same method supersedes it.
 * - `change`: writes to disk, so it is never broken off.
 */
type Manner = 'plain' | 'latest' | 'change';

interface Entry<Schema, Result> {
  readonly request: Schema;
  readonly manner: Manner;
  /** Only carries the type. */
  readonly result?: Result;
}

const answers =
  <Result>(manner: Manner = 'plain') =>
  <Shape extends z.ZodRawShape>(shape: Shape): Entry<z.ZodObject<Shape, z.core.$strict>, Result> => ({
    request: z.strictObject(shape),
    manner,
  });

/** All that the app can do. Both ends take their types from it, and every request is validated by it. */
export const contract = {
  home: answers<View.Home>()({}),
  about: answers<View.About>()({}),
  savePreferences: answers<View.Home>('change')(preferencesSchema.partial().shape),

  readFiles: answers<View.ImportView>('latest')(importRequest.shape),
  confirmImport: answers<{ cohort: string; added: number; updated: number; checked: Plan[] }>('change')({
    ...importRequest.shape,
    name: z.string(),
  }),
  forgetImportChoices: answers<null>('change')({}),
  openSample: answers<{ cohort: string }>('change')({}),
  adoptCohort: answers<{ cohort: string }>('change')({ file }),
  removeCohort: answers<View.Home>('change')({ cohort }),
  template: answers<View.OutputFile>()({ protocol: protocolSchema }),

  overview: answers<View.Overview>('latest')({ cohort, ignoreOverlap: z.boolean() }),
  list: answers<View.ListPage>('latest')(listPart),
  /** The same, without superseding the request for the rows in view. */
  rowsAt: answers<View.ListPage>('latest')(listPart),
  locate: answers<{ index: number | null }>('latest')({ cohort, query: listQuery, id: z.string() }),
  plan: answers<View.PlanDetail | null>('latest')({ cohort, id: z.string(), ignoreOverlap: z.boolean() }),
  charts: answers<View.CohortCharts>('latest')({ cohort, selected }),
  frontier: answers<{ chart: ChartSpec | null; reach: number; meetsAt: number | null; score: number | null }>(
    'latest',
  )({
    cohort,
    selected,
    sigma: z.number().min(0),
  }),
  replans: answers<{ total: number; replans: View.ReplanView[] }>('latest')({ cohort }),

  edit: answers<null>('change')({ cohort, edit: editSchema }),
  undo: answers<null>('change')({ cohort }),
  redo: answers<null>('change')({ cohort }),
  saveAgain: answers<null>('change')({ cohort }),
  cohortCopy: answers<View.OutputFile>()({ cohort }),

  check: answers<View.PlanDetail & { frontier: ChartSpec | null }>('latest')({ cohort, plan: planSchema }),
  predict: answers<View.PredictionView>('latest')({ cohort, values: valuesSchema }),

  checkProtocol: answers<Protocol>()({ draft: z.unknown() }),
  readProtocol: answers<Protocol>()({ file }),
  protocolFile: answers<View.OutputFile>()({ protocol: protocolSchema }),
  saveProtocol: answers<View.Home>('change')({ protocol: protocolSchema }),
  removeProtocol: answers<View.Home>('change')({ name: z.string() }),

  document: answers<View.DocumentView>('latest')(documentRequest.shape),
  verify: answers<View.VerificationView>('latest')({}),
};

export type Method = keyof typeof contract;
export type Params<Name extends Method> = z.output<(typeof contract)[Name]['request']>;
export type Result<Name extends Method> = Exclude<(typeof contract)[Name]['result'], undefined>;

export type ListQuery = z.infer<typeof listQuery>;
export type ImportRequest = z.output<typeof importRequest>;
export type DocumentRequest = z.output<typeof documentRequest>;
