import type { Exit } from './lp/ray';
import type { Assessment, Unit } from './types';

export type Benchmark = Pick<Assessment, 'peers' | 'targets'>;

/** The benchmark of a unit that no mix improves on. */
export function ownBenchmark(unit: Unit, isMember: boolean): Benchmark {
  return {
    peers: isMember ? [{ id: unit.id, weight: 1 }] : [],
    targets: { inputs: [...unit.inputs], outputs: [...unit.outputs] },
  };
}

export function benchmarkFrom(mix: Exit, unit: Unit, reference: readonly Unit[]): Benchmark {
  const members = mix.members.map((member) => reference[member]!);
  const target = (side: 'inputs' | 'outputs'): number[] =>
    unit[side].map((own, index) => {
      let value = 0;
      for (let at = 0; at < members.length; at++) value += mix.weights[at]! * members[at]![side][index]!;
      // Where there is no slack, the target is the unit's own value to the last digit.
      return Math.abs(value - own) <= 1e-11 * Math.abs(own) ? own : value;
    });
  const peers = members.map(({ id }, at) => ({ id, weight: mix.weights[at]! }));
  return {
    peers: peers.sort((a, b) => b.weight - a.weight),
    targets: { inputs: target('inputs'), outputs: target('outputs') },
  };
}
