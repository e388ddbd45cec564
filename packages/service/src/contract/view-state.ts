import { reviewScopeSchema } from '@planfront/cohort';
import { z } from 'zod';
import { answers, cohort } from './entry';
import { listQuery } from './review';

/** A part that goes into requests is dropped unless they would accept it, so that it cannot keep a cohort from opening. */
const orNothing = <Schema extends z.ZodType>(schema: Schema): z.ZodCatch<z.ZodOptional<Schema>> =>
  schema.optional().catch(undefined);

export const viewStateSchema = z.looseObject({
  scope: orNothing(reviewScopeSchema),
  selected: orNothing(z.string().nullable()),
  search: orNothing(z.string()),
  filter: orNothing(listQuery.shape.filter),
  order: orNothing(listQuery.pick({ sort: true, descending: true, isUngrouped: true })),
});

export type ViewState = Readonly<Record<string, unknown>>;

/** Where the user left off in a cohort. */
export const viewStateMethods = {
  viewState: answers<ViewState>()({ cohort }),
  keepViewState: answers<null>('change')({ cohort, state: z.record(z.string(), z.unknown()) }),
};
