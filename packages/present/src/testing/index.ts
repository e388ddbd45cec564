import { UserError } from '@planfront/cohort';
import { say } from '../catalogue';

/** The sentence with which some work is refused. Anything but a refusal fails the test. */
export function refusalOf(work: Promise<unknown>): Promise<string>;
export function refusalOf(work: () => unknown): string;
export function refusalOf(work: Promise<unknown> | (() => unknown)): Promise<string> | string {
  const sentence = (error: unknown): string => {
    if (error instanceof UserError) return say(error.finding);
    throw error;
  };
  const notRefused = (): never => {
    throw new Error('It was not refused.');
  };
  if (work instanceof Promise) return work.then(notRefused, sentence);
  try {
    work();
  } catch (error) {
    return sentence(error);
  }
  return notRefused();
}
