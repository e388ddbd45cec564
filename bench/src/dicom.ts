import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { DEFAULT_PROTOCOL, type Plan } from '@planfront/cohort';
import type { InputFile } from '@planfront/files';
import { openExports } from '@planfront/read-rt';
import { generatePatient } from '@planfront/read-rt/testing';
import { benchAnatomy } from './dicom-anatomy';
import { diskFile, timeDicompyler } from './dicom-tools';
import { liveBytes, median, timesMs, type Row } from './measuring';

const RUNS = 21;
const [FEW, MANY] = [10, 100];
/** Makes each generated dose about a megabyte, so that keeping them would show. */
const COLUMNS = 321;

export async function benchDicom(): Promise<Row[]> {
  return [...(await benchAnatomy()), ...(await againstDicompyler()), ...(await scaling())];
}

async function againstDicompyler(): Promise<Row[]> {
  const what = 'DICOM-RT: rectum and PTV curves of eclipse-prostate';
  const shared = process.env.PLANFRONT_SHARED_DATA;
  const folder = join(shared ?? '', 'dicom', 'eclipse-prostate');
  if (!shared || !existsSync(folder)) {
    return [{ what, result: 'not run: PLANFRONT_SHARED_DATA does not name the reference data' }];
  }
  const files = await Promise.all((await readdir(folder)).map((name) => diskFile(folder, name)));
  const ours = await timesMs(() => importPlans(files, 1), RUNS);
  const result = `${median(ours).toFixed(0)} ms, overlap and anatomy included (first run ${ours[0]!.toFixed(0)} ms)`;

  const theirs = timeDicompyler([folder], ['Rectum', 'PTV'], RUNS);
  if (typeof theirs === 'string') return [{ what, result: `${result}; ${theirs}` }];
  const ratio = median(theirs) / median(ours);
  return [
    {
      what,
      result: `${result}; dicompyler-core ${median(theirs).toFixed(0)} ms (first run ${theirs[0]!.toFixed(0)} ms); ${ratio.toFixed(1)} times as fast`,
      goal: `at least 3 times as fast, by the medians of ${RUNS} runs`,
      met: ratio >= 3,
    },
  ];
}

async function scaling(): Promise<Row[]> {
  const folder = await mkdtemp(join(tmpdir(), 'planfront-bench-'));
  try {
    const files: InputFile[] = [];
    for (let patient = 1; patient <= MANY; patient++) {
      for (const { name, bytes } of generatePatient({ id: `P${patient}`, columns: COLUMNS })) {
        await mkdir(dirname(join(folder, name)), { recursive: true });
        await writeFile(join(folder, name), bytes);
        files.push(await diskFile(folder, name));
      }
    }
    const first = (patients: number): InputFile[] => files.slice(0, (files.length * patients) / MANY);
    const fewMs = median(await timesMs(() => importPlans(first(FEW), FEW), 9)) / FEW;
    const manyMs = median(await timesMs(() => importPlans(files, MANY), 1)) / MANY;
    const [fewMb, manyMb] = [await keptMb(first(FEW)), await keptMb(files)];
    const filesMb = files.reduce((sum, { size }) => sum + size, 0) / 1e6;
    return [
      {
        what: `DICOM-RT: time per patient, at ${FEW} and ${MANY} patients`,
        result: `${fewMs.toFixed(1)} ms and ${manyMs.toFixed(1)} ms`,
        goal: 'flat: at most 1.5 times as long',
        met: manyMs <= 1.5 * fewMs,
      },
      {
        what: `DICOM-RT: live memory after an import, at ${FEW} and ${MANY} patients (${filesMb.toFixed(0)} MB of files)`,
        result: `${fewMb.toFixed(1)} MB and ${manyMb.toFixed(1)} MB`,
        goal: 'flat: at most 50 kB more for each patient, which is its stored curves and anatomy',
        met: manyMb - fewMb <= 0.05 * (MANY - FEW),
      },
    ];
  } finally {
    await rm(folder, { recursive: true });
  }
}

async function importPlans(files: readonly InputFile[], expected: number): Promise<readonly Plan[]> {
  const { plans, skipped } = await (await openExports(files)).read({ protocol: DEFAULT_PROTOCOL });
  if (plans.length !== expected)
    throw new Error(`${plans.length} of ${expected} plans were read. ${skipped[0]?.reason}`);
  return plans;
}

/** While the import is still open, as it is on the import screen. */
async function keptMb(files: readonly InputFile[]): Promise<number> {
  const before = liveBytes();
  const opened = await openExports(files);
  const read = (): Promise<unknown> => opened.read({ protocol: DEFAULT_PROTOCOL });
  await read();
  const after = liveBytes();
  // Used again, or the collector could have taken it.
  await read();
  return (after - before) / 1e6;
}
