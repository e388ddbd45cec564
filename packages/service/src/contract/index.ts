import { planSchema, valuesSchema } from '@planfront/cohort';
import type { ChartSpec } from '@planfront/present';
import { z } from 'zod';
import type * as View from '../views/types';
import { answers, cohort } from './entry';
import { importMethods } from './import';
import { libraryMethods } from './library';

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

/** All that the app can do. Both ends take their types from it, and every request is validated by it. */
export const contract = {
  ...libraryMethods,
  ...importMethods,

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

  check: answers<View.PlanDetail & { frontier: ChartSpec | null }>('latest')({ cohort, plan: planSchema }),
  predict: answers<View.PredictionView>('latest')({ cohort, values: valuesSchema }),

  document: answers<View.DocumentView>('latest')(documentRequest.shape),
  verify: answers<View.VerificationView>('latest')({}),
};

export type Method = keyof typeof contract;
export type Params<Name extends Method> = z.output<(typeof contract)[Name]['request']>;
export type Result<Name extends Method> = Exclude<(typeof contract)[Name]['result'], undefined>;

export type ListQuery = z.infer<typeof listQuery>;
export type { ImportRequest } from './import';
export type DocumentRequest = z.output<typeof documentRequest>;
