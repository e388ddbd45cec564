import loadHighs, { type Highs } from 'highs';
import { Frontier, type AssessOptions } from './frontier';
import type { Assessment, Comparison, Unit } from './types';

export interface Problem extends Omit<Comparison, 'reference'> {
  readonly units: readonly Unit[];
  /** The units themselves when left out. */
  readonly reference?: readonly Unit[];
}

export class Solver {
  constructor(private readonly highs: Highs) {}

  /** The size of HiGHS's WebAssembly memory, which can grow but never shrink. */
  get memoryBytes(): number {
    return this.highs.memoryBytes;
  }

  assess({ units, reference = units, ...settings }: Problem, options?: AssessOptions): Assessment[] {
    return this.withFrontier({ ...settings, reference }, (frontier) => frontier.assess(units, options));
  }

  /** Lends a frontier to a synchronous function, and frees its HiGHS models afterwards. */
  withFrontier<Result>(comparison: Comparison, use: (frontier: Frontier) => Result): Result {
    const frontier = new Frontier(this.highs, comparison);
    try {
      return use(frontier);
    } finally {
      frontier.dispose();
    }
  }
}

/** `wasmPath` is needed in a bundle, where `highs.wasm` is not beside the code that loads it. */
export async function loadSolver(wasmPath?: string): Promise<Solver> {
  return new Solver(await loadHighs(wasmPath === undefined ? {} : { locateFile: () => wasmPath }));
}
