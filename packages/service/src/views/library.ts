import type { Protocol } from '@planfront/cohort';
import type { CohortEntry } from '@planfront/library';
import type { Preferences } from '../settings/schema';

export type { CohortEntry };

export interface Home {
  readonly version: string;
  readonly preferences: Preferences;
  readonly libraryFolder: string;
  readonly cohorts: readonly CohortEntry[];
  readonly builtInProtocols: readonly Protocol[];
  readonly ownProtocols: readonly Protocol[];
  /** Trouble with the settings or the library folder. */
  readonly problems: readonly string[];
}

export interface About {
  readonly versions: readonly { readonly name: string; readonly version: string }[];
  readonly dataFolder: string;
  readonly licences: readonly {
    readonly name: string;
    readonly version: string;
    readonly identifier: string;
    readonly text: string;
  }[];
}
