/** A failure that the user can remedy. The message names the file, the place and the remedy. */
export class UserError extends Error {
  override readonly name = 'UserError';

  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}
