import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createClient } from '@planfront/service/client';
import { CLI } from './project';

/** A real `planfront serve`, and a client of it. `launcher` goes before Node, to limit the process. */
export async function startHost(
  home,
  { cli = CLI, args = ['serve', '--no-open'], launcher = [], ...options } = {},
) {
  const [command, ...rest] = [...launcher, process.execPath, cli, ...args];
  const child = spawn(command, rest, {
    ...options,
    env: { ...process.env, ...options.env, PLANFRONT_HOME: home },
  });
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  const exited = once(child, 'exit');
  const [line] = await Promise.race([
    once(child.stdout, 'data'),
    exited.then(() => Promise.reject(new Error(errors))),
  ]);
  const url = String(line).trim();
  const call = createClient(async (message) =>
    (await fetch(`${url}api`, { method: 'POST', body: JSON.stringify(message) })).json(),
  );
  const stop = async (signal = 'SIGTERM') => {
    child.kill(signal);
    await exited;
  };
  return { url, stop, errors: () => errors, ...conveniences(call) };
}

/** `ask` throws on a failure, and `importText` makes a cohort of a spreadsheet. */
export function conveniences(call) {
  const ask = async (method, params = {}, options = {}) => {
    const outcome = await call(method, params, options);
    if (!outcome.ok) throw new Error(`${outcome.code}: ${outcome.message}`);
    return outcome.value;
  };
  const importText = async (content, name = 'plans.csv') => {
    const bytes = Buffer.from(content);
    const [protocol] = (await ask('home')).builtInProtocols;
    const request = {
      batch: String(Math.random()),
      files: [{ name, size: bytes.length }],
      target: { kind: 'new', protocol },
      tables: [],
      structures: { names: {}, picks: [] },
      name: 'Audit',
    };
    const readFile = async ({ offset, length }) => bytes.subarray(offset, offset + length).toString('base64');
    return (await ask('confirmImport', request, { readFile })).cohort;
  };
  return {
    call,
    ask,
    importText,
    overview: (cohort) => ask('overview', { cohort, ignoreOverlap: false }),
    decide: (cohort, id, choice, note = '') =>
      ask('edit', { cohort, edit: { kind: 'decide', id, choice, note } }),
    decisionOf: async (cohort, id) =>
      (await ask('plan', { cohort, id, ignoreOverlap: false })).plan.decision?.choice,
  };
}
