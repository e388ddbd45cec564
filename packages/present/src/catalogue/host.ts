import type { NoValues } from '@planfront/cohort';
import { count } from '../words/format';
import type { Wording } from './wording';

/** What the two hosts, and the queue that they share, can have to say. */
interface HostFindings {
  'port/in-use': { port: number };
  'port/refused': { port: number };
  'bad-request/not-a-message': NoValues;
  'bad-request/method': { method: string };
  'bad-request/params': { method: string; problems: string };
  cancelled: NoValues;
  superseded: NoValues;
  'worker-died': NoValues;
  'verification-failed': { checks: number };
}

declare module '@planfront/cohort' {
  interface Findings extends HostFindings {}
}

const OTHER_PORT = 'Choose another with --port, or leave that flag out.';

export const HOST: Wording<HostFindings> = {
  'port/in-use': ({ port }) => `Port ${port} is in use. ${OTHER_PORT}`,
  'port/refused': ({ port }) => `Port ${port} cannot be used. ${OTHER_PORT}`,
  'bad-request/not-a-message': () => 'That is not a request to Planfront.',
  'bad-request/method': ({ method }) => `Planfront has no method "${method}".`,
  'bad-request/params': ({ method, problems }) => `The request "${method}" is not valid. ${problems}`,
  cancelled: () => 'Cancelled.',
  superseded: () => 'A newer request took its place.',
  'worker-died': () =>
    'The calculation stopped unexpectedly and has been restarted. The cohort is as it was last saved. Try again.',
  'verification-failed': ({ checks }) =>
    `${count(checks, 'check')} FAILED. Do not use this installation; install Planfront again.`,
};
