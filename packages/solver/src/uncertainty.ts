import { LpFailure } from './errors';
import type { Hull } from './lp/hull';
import { blend, type Exit, type Ray } from './lp/ray';
import type { Space } from './space';
import { EFFICIENCY_TOLERANCE, isEfficient, ROUNDING } from './tolerance';
import type { Unit } from './types';

/** The robust score (3) and the minimum uncertainty, as rays into one hull. */
export class Uncertainty {
  /** The unit and the frontier each move by σ, so the gap between them closes twice as fast. */
  private readonly closing: readonly number[];

  constructor(
    private readonly space: Space,
    private readonly hull: Hull,
  ) {
    this.closing = Array.from(space.drift, (drift) => 2 * drift);
  }

  robustScore(unit: Unit, sigma: number): number {
    const ray = this.robustRay(unit, sigma);
    return scoreOf(ray && this.hull.exit(ray));
  }

  /** max σ subject to Xλ + 2σw ≤ x, Yλ − 2σw ≥ y, Zλ ≥ z. The distance is σ*, if the unit is inefficient. */
  meeting(point: readonly number[]): Exit {
    const exit = this.hull.exit({ point, direction: this.closing });
    if (!exit) throw new LpFailure('HiGHS found no mix that equals a unit known to be inefficient');
    return exit;
  }

  /** Whether the robust score is still below 1 at σ*. The optimum for σ* usually shows it without another LP. */
  isCeilingLimited(unit: Unit, point: readonly number[], meeting: Exit): boolean {
    const { inputCount, cloud } = this.space;
    const sigma = meeting.distance;
    const radial = this.space.radial(unit, sigma);
    let roomOnEveryInput = true;
    for (let axis = 0; axis < inputCount; axis++) {
      if (meeting.plane.normal[axis]! * radial[axis]! > ROUNDING) return false;
      const room = point[axis]! - sigma * this.closing[axis]! - blend(cloud[axis]!, meeting);
      roomOnEveryInput &&= room > EFFICIENCY_TOLERANCE * radial[axis]! + ROUNDING;
    }
    return roomOnEveryInput || this.robustScore(unit, sigma) < 1;
  }

  /**
   * Algorithm 1: the least multiple of the step, or the cap itself, at which the robust score is 1.
   * Null if there is none. Each step is an LP of its own.
   */
  stepwise(unit: Unit, step: number, cap: number, onStep: () => void): number | null {
    for (let count = 1; ; count++) {
      onStep();
      const sigma = Math.min(cap, Number((count * step).toPrecision(12)));
      const ray = this.robustRay(unit, sigma);
      if (scoreOf(ray && this.hull.exitAfresh(ray)) === 1) return sigma;
      if (sigma === cap) return null;
    }
  }

  /** Null once an input has moved below zero: no other unit, all of which move up, can match it then. */
  private robustRay(unit: Unit, sigma: number): Ray | null {
    const direction = this.space.radial(unit, sigma);
    if (direction.some((component) => component < 0) || direction.every((component) => component === 0))
      return null;
    return {
      point: this.space.point(unit).map((value, axis) => value - sigma * this.closing[axis]!),
      direction,
    };
  }
}

/** The unit may always stand for itself, so the score is 1 where no mix of the others does better. */
function scoreOf(exit: Exit | null): number {
  return !exit || isEfficient(1 - exit.distance) ? 1 : 1 - exit.distance;
}
