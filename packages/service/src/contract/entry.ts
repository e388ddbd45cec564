import { z } from 'zod';

/** The path of a cohort's file. Every request names its cohort, so that a restarted worker can carry on. */
export const cohort = z.string().regex(/\.planfront$/i);
export const file = z.strictObject({ name: z.string(), base64: z.base64() });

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

export const answers =
  <Result>(manner: Manner = 'plain') =>
  <Shape extends z.ZodRawShape>(shape: Shape): Entry<z.ZodObject<Shape, z.core.$strict>, Result> => ({
    request: z.strictObject(shape),
    manner,
  });
