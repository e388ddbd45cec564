import { z } from 'zod';
import { findingSchema } from '../finding';
import { protocolSchema, variableSchema } from '../protocol/schema';
import { curveSchema, organAnatomySchema } from './anatomy';

/** By variable key, in the protocol's units. A plan may lack an environment value. */
export const valuesSchema = z.record(z.string(), z.number());

export const decisionSchema = z.strictObject({
  choice: z.enum(['replan', 'accept', 'undecided']),
  note: z.string(),
  date: z.iso.date(),
  /** An import or a correction has changed the plan's values since. */
  beforeChange: z.literal(true).optional(),
});

/** Strict, so that a field this version does not know is refused and never dropped by the next save. */
export const planSchema = z.strictObject({
  id: z.string().min(1),
  values: valuesSchema,
  /** `row` counts from 1, as the spreadsheet shows it. */
  source: z
    .strictObject({ file: z.string(), sheet: z.string().optional(), row: z.int().optional() })
    .optional(),
  date: z.iso.date().optional(),
  planner: z.string().optional(),
  technique: z.string().optional(),
  /** In Gy. */
  prescription: z.number().optional(),
  /** The ID of the plan that this one replaces. */
  replanOf: z.string().optional(),
  /** By the protocol's name for the structure. */
  curves: z.record(z.string(), curveSchema).optional(),
  /** By the protocol's name for the organ. Only a plan that came with its contours has it. */
  anatomy: z.record(z.string(), organAnatomySchema).optional(),
  /** The exponent behind the plan's gEUD values, where it is known. */
  geudExponent: z.number().optional(),
  /** For each value corrected by hand, what the import gave; null where it gave none. */
  uncorrected: z.record(z.string(), z.number().nullable()).optional(),
  /** Why no plan is compared with this one. It is still scored itself. */
  leftOut: z.string().optional(),
  decision: decisionSchema.optional(),
});

/** A row, or an exported plan, that could not be used. */
const skippedSchema = z.strictObject({
  file: z.string(),
  sheet: z.string().optional(),
  row: z.int().nullable(),
  id: z.string().nullable(),
  /** Format 1 stored a sentence. */
  reason: z.union([z.string(), findingSchema]),
});

/** Format 1 stored a sentence, which is kept as opaque text. */
const storedSentenceSchema = z.strictObject({
  code: z.string(),
  message: z.string(),
  file: z.string().optional(),
});
const noticeSchema = z.union([storedSentenceSchema, findingSchema]);

export const cohortSchema = z.strictObject({
  name: z.string(),
  protocol: protocolSchema,
  /** Variables of earlier protocols, which say what the plans' values under their keys mean. */
  dropped: z.array(variableSchema).optional(),
  /** IDs are unique. */
  plans: z.array(planSchema),
  skipped: z.array(skippedSchema),
  /** What the import had to say about its files. */
  notices: z.array(noticeSchema),
});

export type Values = z.infer<typeof valuesSchema>;
export type Decision = z.infer<typeof decisionSchema>;
export type Plan = z.infer<typeof planSchema>;
export type Skipped = z.infer<typeof skippedSchema>;
export type Notice = z.infer<typeof noticeSchema>;
export type Cohort = z.infer<typeof cohortSchema>;
