import type { Highs } from 'highs';

/** Made once, as an error takes longer to make than a unit takes to assess. */
const SHUT = new Error('HiGHS was needed while its gate was shut.');

/** The way to HiGHS for all hulls of one frontier. While it is shut, they answer from remembered bases alone. */
export class HighsGate {
  private isShut = false;

  constructor(readonly highs: Highs) {}

  /** Undefined if the work needed HiGHS. */
  whileShut<Result>(work: () => Result): Result | undefined {
    this.isShut = true;
    try {
      return work();
    } catch (error) {
      if (error !== SHUT) throw error;
      return undefined;
    } finally {
      this.isShut = false;
    }
  }

  /** Called before each use of HiGHS. */
  pass(): void {
    if (this.isShut) throw SHUT;
  }
}
