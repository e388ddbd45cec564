import type { Curve } from '@planfront/dose';
import { z } from 'zod';

export const curveSchema: z.ZodType<Curve> = z.strictObject({
  doseGy: z.array(z.number()),
  volumePercent: z.array(z.number()),
  volumeCc: z.number().nullable(),
});

/** What the contours alone say about one organ's place beside the targets. */
export const organAnatomySchema = z.strictObject({
  /** The share of the organ that lies inside any target. */
  overlapPercent: z.number(),
  /** The share of the organ that lies in slices which hold any target. */
  inFieldPercent: z.number(),
  /** The organ's DVH under an ideal dose that only falls off with distance. Any metric can be taken from it. */
  idealCurve: curveSchema,
});

export type OrganAnatomy = z.infer<typeof organAnatomySchema>;
