export interface CohortEntry {
  readonly path: string;
  readonly name: string;
  /** Null for a file that cannot be read; `problem` then says why. */
  readonly summary: {
    readonly plans: number;
    readonly decided: number;
    readonly protocol: string;
    readonly savedAt: string;
  } | null;
  readonly problem: string | null;
}
