import { kindOf, type Finding } from './finding';

/** A failure that the user can remedy. Its finding, once worded, names the file, the place and the remedy. */
export class UserError extends Error {
  override readonly name = 'UserError';
  /** The finding's kind, which scripts see. */
  readonly code: string;
  readonly finding: Finding | string;

  constructor(finding: Finding);
  constructor(code: string, sentence: string);
  constructor(finding: Finding | string, sentence = '') {
    super(typeof finding === 'string' ? sentence : finding.code);
    this.code = typeof finding === 'string' ? finding : kindOf(finding);
    this.finding = typeof finding === 'string' ? sentence : finding;
  }
}
