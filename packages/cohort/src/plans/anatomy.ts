import type { Curve } from '@planfront/dose';
import { z } from 'zod';
import { targetsOf } from '../protocol/roles';
import type { Protocol } from '../protocol/schema';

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
  /** The protocol's targets when it was measured, with their prescriptions in Gy. */
  targets: z.record(z.string(), z.number()).optional(),
});

export type OrganAnatomy = z.infer<typeof organAnatomySchema>;

/** What was measured against other targets says nothing of the present ones. */
export function isAnatomyCurrent({ targets }: OrganAnatomy, protocol: Protocol): boolean {
  const present = Object.entries(targetsOf(protocol));
  return (
    !targets ||
    (Object.keys(targets).length === present.length &&
      present.every(([name, dose]) => targets[name] === dose))
  );
}
