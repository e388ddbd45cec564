import { cellText, fileName, UserError } from '@planfront/cohort';
import type { Damage, ForeignKind } from '../findings';

export function wrongKind(file: string, kind: ForeignKind): UserError {
  return new UserError({ code: 'wrong-kind/table', file: fileName(file), kind });
}

export function passwordProtected(file: string): UserError {
  return new UserError({ code: 'password-protected/table', file: fileName(file) });
}

export function emptyFile(file: string): UserError {
  return new UserError({ code: 'empty-file/table', file: fileName(file) });
}

export function damaged(file: string, sign: Damage, at = ''): UserError {
  return new UserError({ code: 'damaged-file/table', file: fileName(file), sign, at: cellText(at) });
}
