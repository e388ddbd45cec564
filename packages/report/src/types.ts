export interface Stamp {
  readonly version: string;
  /** An ISO day. */
  readonly date: string;
}

export interface Letterhead extends Stamp {
  readonly department: string;
  /** PNG or JPEG. */
  readonly logo: Uint8Array | null;
  readonly paper: 'A4' | 'Letter';
  /** Holds Roboto, laid out as in its package. */
  readonly fontFolder: string;
  /** Throw from it to cancel. */
  readonly onProgress?: ((stage: string, done: number, total: number) => void) | undefined;
}

/** The optional parts of a cohort report. */
export interface Contents {
  readonly charts: boolean;
  readonly replans: boolean;
  readonly allPlans: boolean;
  readonly method: boolean;
  readonly planSheets: boolean;
  readonly trends?: boolean;
  /** Planners are named, among the trends and on plan sheets. */
  readonly planners?: boolean;
  /** Lists start with the most to gain, or go by the paper's rank, and not by the dose above the usual. */
  readonly byGain?: boolean;
  readonly byUncertainty?: boolean;
}

export interface Pdf {
  readonly bytes: Uint8Array;
  readonly pages: number;
  /** Those that were printed as their Unicode number, because the font lacks them. */
  readonly missingCharacters: string[];
}

/** One line of the installation's self-test. */
export interface Check {
  readonly group: string;
  readonly title: string;
  readonly expected: string;
  readonly obtained: string;
  readonly tolerance: string;
  readonly passed: boolean;
}
