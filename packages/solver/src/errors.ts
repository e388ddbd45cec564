/** The data or the settings make no DEA problem. */
export class InvalidProblemError extends Error {
  override readonly name = 'InvalidProblemError';
}

/** A linear program did not end with a proven optimum. There is no number to report for this unit. */
export class SolveError extends Error {
  override readonly name = 'SolveError';

  constructor(
    readonly unitId: string,
    readonly detail: string,
  ) {
    super(`No result for "${unitId}": ${detail}.`);
  }
}

/** Raised below the level that knows which unit is being solved; `Frontier` turns it into a `SolveError`. */
export class LpFailure extends Error {}
