import type { Exit } from './lp/ray';
import type { Assessment, Peer, Unit } from './types';

export type Benchmark = Pick<Assessment, 'peers' | 'targets'>;

/** The benchmark of a unit that no mix improves on. */
export function ownBenchmark(unit: Unit, isMember: boolean): Benchmark {
  return {
    peers: isMember ? [{ id: unit.id, weight: 1 }] : [],
    targets: { inputs: [...unit.inputs], outputs: [...unit.outputs] },
  };
}

export function benchmarkFrom(mix: Exit, unit: Unit, reference: readonly Unit[]): Benchmark {
  const { members, weights } = mix;
  const inputs = unit.inputs.slice();
  const outputs = unit.outputs.slice();
  for (let index = 0; index < inputs.length + outputs.length; index++) {
    const isInput = index < inputs.length;
    const at = isInput ? index : index - inputs.length;
    let value = 0;
    for (let place = 0; place < members.length; place++) {
      const peer = reference[members[place]!]!;
      value += weights[place]! * (isInput ? peer.inputs : peer.outputs)[at]!;
    }
    const targets = isInput ? inputs : outputs;
    // Where there is no slack, the target is the unit's own value to the last digit.
    if (Math.abs(value - targets[at]!) > 1e-11 * Math.abs(targets[at]!)) targets[at] = value;
  }
  return { peers: peersOf(mix, reference), targets: { inputs, outputs } };
}

/** Heaviest first. There are so few that putting each in its place is far quicker than `sort`. */
function peersOf({ members, weights }: Exit, reference: readonly Unit[]): Peer[] {
  const peers = new Array<Peer>(members.length);
  for (let count = 0; count < members.length; count++) {
    const weight = weights[count]!;
    let place = count;
    for (; place > 0 && peers[place - 1]!.weight < weight; place--) peers[place] = peers[place - 1]!;
    peers[place] = { id: reference[members[count]!]!.id, weight };
  }
  return peers;
}
