import { applyEdit, describeEdit } from '@planfront/cohort';
import { COHORT_EXTENSION, encodeCohort, safeFileName, type OpenCohort } from '@planfront/library';
import { localDate } from '@planfront/present';
import { outputFile, type Context, type Handlers } from './context';

type Names = 'edit' | 'undo' | 'redo' | 'saveAgain' | 'cohortCopy';

/** A change only saves; the analysis follows when a result is next wanted. */
export function editHandlers({ library }: Context): Handlers<Names> {
  const acting =
    (act: (open: OpenCohort) => void) =>
    ({ cohort }: { cohort: string }): null => {
      act(library.open(cohort));
      return null;
    };

  return {
    edit: (request) =>
      acting((open) =>
        open.change(applyEdit(open.cohort, request.edit, localDate()), describeEdit(request.edit)),
      )(request),
    undo: acting((open) => open.undo()),
    redo: acting((open) => open.redo()),
    saveAgain: acting((open) => open.save()),
    cohortCopy: ({ cohort: path }) => {
      const { cohort } = library.open(path);
      return outputFile({
        name: safeFileName(cohort.name) + COHORT_EXTENSION,
        bytes: Buffer.from(encodeCohort(cohort)),
      });
    },
  };
}
