import { kindOf, type Finding } from './finding';

/** A failure that the user can remedy. Its finding, once worded, names the file, the place and the remedy. */
export class UserError extends Error {
  override readonly name = 'UserError';
  /** The finding's kind, which scripts see. */
  readonly code: string;

  constructor(readonly finding: Finding) {
    super(finding.code);
    this.code = kindOf(finding);
  }
}
