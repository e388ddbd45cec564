import { seededRandom } from '@planfront/solver/testing';
import type { Cohort, Plan } from '../plans/schema';
import { DEFAULT_PROTOCOL } from '../protocol/built-in';

/**
 * Synthetic 74 Gy prostate plans. The least attainable gEUD rises with overlap and, ever faster, with D95;
 * most plans lie a little above it, and one in seven well above.
 */
export function syntheticPlans(size: number, seed = 1): Plan[] {
  const random = seededRandom(seed);
  const clamp = (value: number, min: number, max: number): number => Math.min(max, Math.max(min, value));
  return Array.from({ length: size }, (_, index) => {
    const overlap = clamp(Math.exp(random.normal(2.2, 0.45)), 0.5, 35);
    const ptvD95 = clamp(random.normal(71.6, 0.9), 68, 75);
    const attainable = 49 + 3.1 * Math.sqrt(overlap) + 0.55 * (ptvD95 - 71) + 0.06 * (ptvD95 - 71) ** 2;
    const avoidable =
      Math.abs(random.normal(0, 0.7)) + (random.between(0, 7) < 1 ? random.between(1.5, 5) : 0);
    return {
      id: `P${String(index + 1).padStart(3, '0')}`,
      values: {
        rectumGeud: Number((attainable + avoidable).toFixed(2)),
        ptvD95: Number(ptvD95.toFixed(2)),
        overlap: Number(overlap.toFixed(1)),
      },
    };
  });
}

export function cohortOf(plans: Plan[], protocol = DEFAULT_PROTOCOL): Cohort {
  return { name: 'Synthetic cohort', protocol, plans, skipped: [], notices: [] };
}

export function csvOf(plans: readonly Plan[]): string {
  const rows = plans.map(({ id, values }) => [id, values.rectumGeud, values.ptvD95, values.overlap].join());
  return ['Plan ID,Rectum gEUD (Gy),Prostate D95 (Gy),Overlap (%)', ...rows, ''].join('\n');
}

export function plan(id: string, rectumGeud: number, ptvD95: number, overlap: number): Plan {
  return { id, values: { rectumGeud, ptvD95, overlap } };
}
