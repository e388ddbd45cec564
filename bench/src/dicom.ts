import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, open, readdir, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { DEFAULT_PROTOCOL, type Plan } from '@planfront/cohort';
import type { InputFile } from '@planfront/files';
import { openExports } from '@planfront/read-rt';
import { generatePatient } from '@planfront/read-rt/testing';
import { liveBytes, median, timesMs, type Row } from './measuring';

const RUNS = 21;
const [FEW, MANY] = [10, 100];
/** Makes each generated dose about a megabyte, so that keeping them would show. */
const COLUMNS = 321;

export async function benchDicom(): Promise<Row[]> {
  return [...(await againstDicompyler()), ...(await scaling())];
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
  const result = `${median(ours).toFixed(0)} ms, overlap included (first run ${ours[0]!.toFixed(0)} ms)`;

  const python = spawnSync('/usr/bin/python3', [join('bench', 'src', 'dicompyler.py'), folder, `${RUNS}`], {
    encoding: 'utf8',
  });
  if (python.status !== 0) {
    const why = python.error?.message ?? python.stderr.trim().split('\n').at(-1);
    return [{ what, result: `${result}; dicompyler-core (python3-dicompylercore) did not run: ${why}` }];
  }
  const theirs = (JSON.parse(python.stdout) as { seconds: number[] }).seconds.map(
    (seconds) => 1000 * seconds,
  );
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
    const [fewMb, manyMb] = [await peakMb(first(FEW), FEW), await peakMb(files, MANY)];
    const filesMb = files.reduce((sum, { size }) => sum + size, 0) / 1e6;
    return [
      {
        what: `DICOM-RT: time per patient, at ${FEW} and ${MANY} patients`,
        result: `${fewMs.toFixed(1)} ms and ${manyMs.toFixed(1)} ms`,
        goal: 'flat: at most 1.5 times as long',
        met: manyMs <= 1.5 * fewMs,
      },
      {
        what: `DICOM-RT: peak live memory, at ${FEW} and ${MANY} patients (${filesMb.toFixed(0)} MB of files)`,
        result: `${fewMb.toFixed(1)} MB and ${manyMb.toFixed(1)} MB`,
        goal: 'flat: at most 50 kB more for each patient, which is its stored curves',
        met: manyMb - fewMb <= 0.05 * (MANY - FEW),
      },
    ];
  } finally {
    await rm(folder, { recursive: true });
  }
}

async function importPlans(
  files: readonly InputFile[],
  expected: number,
  onProgress?: (stage: string, done: number) => void,
): Promise<readonly Plan[]> {
  const { plans, skipped } = await (
    await openExports(files)
  ).read({ protocol: DEFAULT_PROTOCOL, onProgress });
  if (plans.length !== expected)
    throw new Error(`${plans.length} of ${expected} plans were read. ${skipped[0]?.reason}`);
  return plans;
}

/** Above what was live before, sampled at each step of every tenth patient. */
async function peakMb(files: readonly InputFile[], patients: number): Promise<number> {
  const before = liveBytes();
  let peak = before;
  await importPlans(files, patients, (_, done) => {
    if (done % 10 === 9) peak = Math.max(peak, liveBytes());
  });
  return (peak - before) / 1e6;
}

async function diskFile(folder: string, name: string): Promise<InputFile> {
  const path = join(folder, name);
  const { size } = await stat(path);
  return {
    name,
    size,
    async read(offset, length) {
      const handle = await open(path);
      try {
        const bytes = new Uint8Array(Math.max(0, Math.min(length, size - offset)));
        return bytes.subarray(0, (await handle.read(bytes, 0, bytes.length, offset)).bytesRead);
      } finally {
        await handle.close();
      }
    },
  };
}
