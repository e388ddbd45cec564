import { createHash } from 'node:crypto';
import { dirname, join } from 'node:path';
import { makeFolder, readIfThere, unlessFault, writeAtomically } from '@planfront/library';
import { viewStateSchema, type ViewState } from '../contract/view-state';

/**
 * Where one user left off in each cohort. It lies beside the settings: a browser's storage is lost when the port
 * changes, and the cohort's file is shared. Losing it costs no work, so a fault here is never put before the user.
 */
export class ViewStateStore {
  constructor(private readonly dataFolder: string) {}

  read(cohort: string): ViewState {
    try {
      return viewStateSchema.parse(JSON.parse(readIfThere(this.fileOf(cohort))?.toString() ?? '{}'));
    } catch {
      return {};
    }
  }

  write(cohort: string, state: ViewState): void {
    const file = this.fileOf(cohort);
    unlessFault(() => {
      makeFolder(dirname(file));
      writeAtomically(file, JSON.stringify(state));
    });
  }

  private fileOf(cohort: string): string {
    const name = createHash('sha256').update(cohort).digest('hex').slice(0, 24);
    return join(this.dataFolder, 'views', `${name}.json`);
  }
}
