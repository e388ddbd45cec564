import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pagesOf } from '@planfront/report/testing';
import { expect, onTestFinished } from 'vitest';
import { startHost } from './host';
import { CLI, makeFolder } from './project';

/** A folder that lasts for one test, with the built command line running in it. */
export function scratch(cli = CLI) {
  const folder = makeFolder();
  onTestFinished(folder.remove);
  const run = (...args) =>
    spawnSync(process.execPath, [cli, ...args], {
      cwd: folder.path,
      env: { ...process.env, PLANFRONT_HOME: folder.at('home') },
      encoding: 'utf8',
      maxBuffer: 1 << 28,
    });
  return {
    ...folder,
    run,
    json(...args) {
      const { status, stdout, stderr } = run(...args, '--json');
      expect(status, stderr).toBe(0);
      return JSON.parse(stdout);
    },
    pdfText: async (name) =>
      (await pagesOf({ bytes: new Uint8Array(readFileSync(folder.at(name))) })).join('\n'),
    async serve({ home = 'home', ...options } = {}) {
      const host = await startHost(folder.at(home), { cli, ...options });
      onTestFinished(() => host.stop('SIGKILL'));
      return host;
    },
  };
}

export const byId = (plans) => Object.fromEntries(plans.map((plan) => [plan.id, plan]));

/** The paper's Example 1, as files in the folder. Returns the arguments that name them. */
export function example1({ write }) {
  const variables = [
    { key: 'x', role: 'input' },
    { key: 'y', role: 'output' },
  ];
  return [
    write('example.csv', 'plan,x,y\nA,1,1\nB,3,4\nC,7,7\nD,10,8\nE,8,5\nF,6,2\n'),
    '--protocol',
    write('example.json', JSON.stringify({ name: 'Example 1', maxUncertainty: 3.6, variables })),
  ];
}
