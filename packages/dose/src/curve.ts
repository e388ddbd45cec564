/** A cumulative DVH, linear between its points. Plain arrays, so that it can be stored as JSON. */
export interface Curve {
  /** Never falls. */
  readonly doseGy: readonly number[];
  /** The share of the structure that gets at least that dose. Starts at 100, never rises, ends at 0. */
  readonly volumePercent: readonly number[];
  /** Null where the export gives no absolute volume. */
  readonly volumeCc: number | null;
}
