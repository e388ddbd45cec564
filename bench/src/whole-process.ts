import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { csvOf, syntheticPlans } from '@planfront/cohort/testing';
import { duration, medianMs, type Row } from './measuring';

const RUNS = 5;
const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
const REPRINT =
  'process.stdout.write(JSON.stringify(JSON.parse(require("fs").readFileSync(process.argv[1],"utf8"))))';

/** The built command line, from the start of its process to the end, with its output going to a file. */
export async function benchWholeProcess(cli: string): Promise<Row[]> {
  const folder = mkdtempSync(join(tmpdir(), 'planfront-bench-'));
  let peakMb = 0;
  const timeNode = (args: string[], output: string, runs = RUNS): Promise<number> =>
    medianMs(() => {
      const file = openSync(join(folder, output), 'w');
      const { status, stderr } = spawnSync(process.execPath, ['--import', REPORT_MEMORY, ...args], {
        stdio: ['ignore', file, 'pipe'],
        encoding: 'utf8',
      });
      closeSync(file);
      if (status !== 0) throw new Error(stderr);
      peakMb = Math.max(peakMb, Number(stderr.trim().split('\n').at(-1)) / 1024);
    }, runs);
  const analysing = (size: number): Promise<number> => {
    writeFileSync(join(folder, 'plans.csv'), csvOf(syntheticPlans(size)));
    return timeNode([cli, 'analyse', join(folder, 'plans.csv'), '--json'], 'analysis.json');
  };

  try {
    const [bare, started] = [
      await timeNode(['-e', ''], 'none', 11),
      await timeNode([cli, '--version'], 'none', 11),
    ];
    const [small, medium, large] = [await analysing(42), await analysing(10_000), await analysing(100_000)];
    const memory = peakMb;
    const output = join(folder, 'analysis.json');
    const reprint = await timeNode(['-e', REPRINT, output], 'reprinted.json');
    return [
      {
        what: 'Start-up: `planfront --version`',
        result: `${duration(started)}, of which Node takes ${duration(bare)}`,
      },
      { what: '`analyse --json`, 42 plans', result: duration(small) },
      {
        what: '`analyse --json`, 100,000 plans against 10,000',
        result: `${duration(large)} against ${duration(medium)}: ${(large / medium).toFixed(1)} times`,
        goal: 'at most 12 times',
        met: large <= 12 * medium,
      },
      {
        what: `The same, against Node parsing and printing its ${(statSync(output).size / 1e6).toFixed(0)} MB of output`,
        result: `${duration(large)} against ${duration(reprint)}: ${(large / reprint).toFixed(1)} times`,
        goal: 'at most 4 times',
        met: large <= 4 * reprint,
      },
      {
        what: 'The same, peak memory',
        result: `${memory.toFixed(0)} MB`,
        goal: 'under 1 GB',
        met: memory < 1000,
      },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
