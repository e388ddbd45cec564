import { UserError } from '@planfront/cohort';

/** `kind` comes with its article: "a PDF document". */
export function wrongKind(file: string, kind: string): UserError {
  return new UserError(
    'wrong-kind',
    `${file} is ${kind}, not a spreadsheet. Save the table of plans as .xlsx or .csv, or paste its cells.`,
  );
}

export function passwordProtected(file: string): UserError {
  return new UserError(
    'password-protected',
    `${file} is protected by a password. Open it, save a copy without the password, and import the copy.`,
  );
}

export function emptyFile(file: string): UserError {
  return new UserError('empty-file', `${file} is empty. Export or save it again, with the plans in it.`);
}

export function damaged(file: string, sign: string): UserError {
  return new UserError(
    'damaged-file',
    `${file} is cut off or damaged: ${sign}. Copy or export it again, and import the new copy.`,
  );
}
