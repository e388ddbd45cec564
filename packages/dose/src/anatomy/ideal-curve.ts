import type { Curve } from '../curve';
import { countBelow } from '../scanline';
import type { Shape } from '../shape';
import { peakDoseGy } from './peak';
import { samplePoints } from './sample';
import { idealDoseGy, type PreparedTargets } from './targets';

const STEPS = 40;
/** The hottest point needs some volume to be the curve's end, but must not move any other figure. */
const PEAK_MM3 = 1e-6;

/** The organ's DVH under the ideal dose, in few and rounded points. Null if no point falls within the organ. */
export function idealCurve(organ: Shape, targets: PreparedTargets, volumeCc: number): Curve | null {
  const doses: number[] = [];
  const weights: number[] = [];
  samplePoints(organ, (x, y, z, volumeMm3) => {
    doses.push(roundDose(idealDoseGy(targets, x, y, z)));
    weights.push(volumeMm3);
  });
  if (doses.length === 0) return null;
  const hottestGy = doses.reduce((a, b) => Math.max(a, b));
  doses.push(roundDose(peakDoseGy(organ, targets, hottestGy)));
  weights.push(PEAK_MM3);

  const knots = knotsFor(
    doses,
    targets.map(({ prescriptionGy }) => roundDose(prescriptionGy)),
  );
  // Each dose goes to the piece of the curve that it starts or lies within. At a doubled knot that is the drop.
  const above = new Float64Array(knots.length);
  doses.forEach((dose, i) => {
    const next = countBelow(knots, dose);
    above[knots[next + 1] === dose ? next : Math.max(0, next - 1)]! += weights[i]!;
  });
  for (let i = knots.length - 2; i >= 0; i--) above[i]! += above[i + 1]!;
  return {
    doseGy: [0, ...knots],
    volumePercent: [100, ...above.map((weight) => Number(((100 * weight) / above[0]!).toPrecision(5)))],
    volumeCc: Number(volumeCc.toPrecision(6)),
  };
}

/**
 * The doses at which the curve is kept. They are closer at the low end, where most of a large organ lies.
 * A prescription stands twice, because the curve drops straight down there by the part inside that target.
 */
function knotsFor(doses: readonly number[], prescriptions: readonly number[]): Float64Array {
  const low = Math.sqrt(doses.reduce((a, b) => Math.min(a, b)));
  const high = Math.sqrt(doses.reduce((a, b) => Math.max(a, b)));
  const even = Array.from({ length: STEPS + 1 }, (_, i) =>
    roundDose((low + ((high - low) * i) / STEPS) ** 2),
  );
  const drops = new Set(low === high ? even : prescriptions.filter((dose) => doses.includes(dose)));
  return Float64Array.from([...new Set([...even, ...drops]), ...drops]).sort();
}

function roundDose(doseGy: number): number {
  return Math.round(doseGy * 1000) / 1000;
}
