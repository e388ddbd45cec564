import type { Highs } from 'highs';
import { LpFailure } from './errors';
import { Hull } from './lp/hull';
import { blend, type Exit } from './lp/ray';
import type { Space } from './space';
import { ROUNDING } from './tolerance';

/**
 * The second LP: of the mixes that attain θ, the one with the most input and output slack.
 * It is a ray too, along one more axis that holds each unit's inputs less its outputs.
 */
export class SlackPhase {
  /** What one scaled step on each input and output axis is worth, in the caller's units. */
  private readonly worth: readonly number[];
  private hull: Hull | undefined;

  constructor(
    private readonly highs: Highs,
    private readonly space: Space,
  ) {
    const scales = space.scale.slice(0, space.inputCount + space.outputCount);
    this.worth = scales.map((scale) => scale / Math.max(...scales));
  }

  /** `first` is an optimum of the first LP, and `end` the point where its ray ended. */
  best(first: Exit, end: readonly number[]): Exit {
    const { normal, decisive } = first.plane;
    if (decisive || this.worth.every((_, axis) => normal[axis]! > ROUNDING)) return first;

    const { cloud } = this.space;
    this.hull ??= new Hull(this.highs, [...cloud, this.netInputs()]);
    const point = [...end.map((value, axis) => Math.max(value, blend(cloud[axis]!, first))), 0];
    const exit = this.hull.exit({ point, direction: [...end.map(() => 0), 1] });
    if (!exit) throw new LpFailure('HiGHS found no mix that attains the score');
    return exit;
  }

  hasSlack(mix: Exit, end: readonly number[]): boolean {
    return this.worth.some((_, axis) => end[axis]! - blend(this.space.cloud[axis]!, mix) > 10 * ROUNDING);
  }

  dispose(): void {
    this.hull?.dispose();
  }

  private netInputs(): Float64Array {
    const { cloud } = this.space;
    return cloud[0]!.map((_, column) =>
      this.worth.reduce((sum, worth, axis) => sum + worth * cloud[axis]![column]!, 0),
    );
  }
}
