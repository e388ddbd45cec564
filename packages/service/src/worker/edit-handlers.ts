import { historyEntries, nameOf, personName } from '@planfront/cohort';
import { COHORT_EXTENSION, safeFileName, type OpenCohort } from '@planfront/library';
import { localDate, say } from '@planfront/present';
import { historyCsv, historyLines } from '../views/history';
import { outputFile, type Context, type Handlers } from './context';

type Names =
  | 'edit'
  | 'addPlans'
  | 'undo'
  | 'redo'
  | 'saveAgain'
  | 'restoreCohort'
  | 'recordReport'
  | 'cohortCopy'
  | 'storage'
  | 'planHistory'
  | 'historyFile';

/** A cohort's changes, and the record of them. A change only saves; the analysis follows when a result is wanted. */
export function editHandlers({ library }: Context): Handlers<Names> {
  const acting =
    (act: (open: OpenCohort) => void) =>
    ({ cohort }: { cohort: string }): null => {
      act(library.open(cohort));
      return null;
    };

  return {
    edit: (request) => acting((open) => open.edit(request.edit))(request),
    addPlans: ({ cohort, plans }) => {
      library.open(cohort).admit(plans);
      return { added: plans.length, updated: 0 };
    },
    undo: acting((open) => open.undo()),
    redo: acting((open) => open.redo()),
    saveAgain: acting((open) => open.save()),
    restoreCohort: ({ cohort }) => {
      library.restore(cohort);
      return null;
    },
    recordReport: ({ cohort, ...report }) => ({ id: library.open(cohort).recordReport(report) }),
    cohortCopy: ({ cohort: path }) => {
      const { cohort, copy } = library.open(path);
      return outputFile({ name: safeFileName(cohort.name) + COHORT_EXTENSION, bytes: copy });
    },
    storage: ({ cohort }) => {
      const { path, history } = library.open(cohort);
      const { removal } = history;
      const by = removal?.by ? personName(nameOf(removal.by)) : null;
      return { path, removed: removal && say({ code: 'file/removed', by, at: removal.at }) };
    },
    planHistory: ({ cohort, id }) => historyLines(historyEntries(library.open(cohort).history, id)),
    historyFile: async ({ cohort, pseudonyms }) => {
      const { history } = library.open(cohort);
      const { bytes, key } = await historyCsv(history, { pseudonyms });
      const stem = `${pseudonyms ? 'Pseudonymised cohort' : safeFileName(history.cohort.name)} history ${localDate()}`;
      return {
        file: outputFile({ name: `${stem}.csv`, bytes }),
        key: key && outputFile({ name: `${stem} key.csv`, bytes: key }),
      };
    },
  };
}
