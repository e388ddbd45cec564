import { createHash } from 'node:crypto';
import type { Analysis } from './types';

/**
 * Sixteen digits of a SHA-256 of what decides the scores: each plan's values, and whether it is left out.
 * Row order, IDs and the file's form play no part, so a pseudonymised report carries the same one.
 */
export function fingerprint({ plans, cohort }: Analysis): string {
  const keys = cohort.protocol.variables.map(({ key }) => key);
  const rows = plans.map(({ plan }) =>
    [...keys.map((key) => plan.values[key]?.toPrecision(10)), plan.leftOut === undefined].join(),
  );
  const digest = createHash('sha256')
    .update([keys.join(), ...rows.sort()].join('\n'))
    .digest('hex');
  return digest.slice(0, 16).replace(/(.{4})(?!$)/g, '$1-');
}
