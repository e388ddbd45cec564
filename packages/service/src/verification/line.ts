import type { Check } from '@planfront/report';

/** A check that takes its group from the function that made it, unless it names its own. */
export type Line = Omit<Check, 'group'> & { group?: string };

export function near(
  title: string,
  expected: number,
  obtained: number | null | undefined,
  tolerance: number,
  digits: number,
): Line {
  return {
    title,
    expected: expected.toFixed(digits),
    obtained: obtained?.toFixed(digits) ?? 'none',
    tolerance: `± ${Number(tolerance.toPrecision(2))}`,
    passed: Math.abs((obtained ?? NaN) - expected) <= tolerance,
  };
}

export function same(title: string, expected: string, obtained: string | undefined): Line {
  return { title, expected, obtained: obtained || 'none', tolerance: 'exact', passed: obtained === expected };
}
