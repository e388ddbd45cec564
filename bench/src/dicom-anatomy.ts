import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { availableParallelism, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { checkProtocol, findProtocol, type Protocol } from '@planfront/cohort';
import type { InputFile } from '@planfront/files';
import { Batch } from '@planfront/import';
import { unzipSync } from 'fflate';
import { diskFile, timeDicompyler } from './dicom-tools';
import { median, timesMs, type Row } from './measuring';

const PATIENTS = 94;
const RUNS = 3;
const BOTH_PAROTIDS = findProtocol('Head and neck 70 Gy, parotids')!;
const ONE_PAROTID = checkProtocol(
  {
    ...BOTH_PAROTIDS,
    variables: BOTH_PAROTIDS.variables.filter(({ structure }) => structure !== 'Parotid_R'),
  },
  'benchmark',
);

/** A whole import of real head and neck patients, against dicompyler-core's curves of the same structures. */
export async function benchAnatomy(): Promise<Row[]> {
  const what = `DICOM-RT: ${PATIENTS} head and neck patients, with anatomy`;
  const shared = join(process.env.PLANFRONT_SHARED_DATA ?? '', 'anatomy');
  if (!existsSync(join(shared, 'openkbp-94.zip')))
    return [{ what, result: 'not run: PLANFRONT_SHARED_DATA does not name the reference data' }];
  const folder = await mkdtemp(join(tmpdir(), 'planfront-bench-'));
  try {
    const files = await unpack(await diskFile(shared, 'openkbp-94.zip'), folder);
    const folders = [...new Set(files.map(({ name }) => join(folder, dirname(name))))];
    const rows: Row[] = [];
    for (const [title, protocol] of [
      ['one parotid', ONE_PAROTID],
      ['both parotids', BOTH_PAROTIDS],
    ] as const) {
      const runsMs = (await timesMs(() => importPatients(files, protocol), RUNS)).map((ms) => ms / PATIENTS);
      const oursMs = median(runsMs);
      const theirs = timeDicompyler(
        folders,
        protocol.variables.flatMap(({ structure }) => structure ?? []),
        1,
      );
      const theirsMs = typeof theirs === 'string' ? NaN : median(theirs) / PATIENTS;
      const comparison =
        typeof theirs === 'string'
          ? theirs
          : `dicompyler-core's curves alone ${theirsMs.toFixed(0)} ms; ${(theirsMs / oursMs).toFixed(1)} times as fast`;
      rows.push({
        what: `${what}: PTV and ${title}`,
        result: `${oursMs.toFixed(1)} ms a patient on ${availableParallelism()} cores (first run ${runsMs[0]!.toFixed(1)} ms); ${comparison}`,
        ...(theirsMs > 0 && { goal: 'at least 5 times as fast', met: theirsMs >= 5 * oursMs }),
      });
    }
    return [...rows, await residentMemory(files)];
  } finally {
    await rm(folder, { recursive: true });
  }
}

/** The resident set takes in the measuring threads, which live memory does not. */
async function residentMemory(files: readonly InputFile[]): Promise<Row> {
  const peakMb = async (copies: number): Promise<number> => {
    let peak = 0;
    const all = Array.from({ length: copies }, (_, copy) =>
      files.map((file) => underOtherId(file, copy)),
    ).flat();
    await importPatients(all, BOTH_PAROTIDS, copies * PATIENTS, () => {
      peak = Math.max(peak, process.memoryUsage.rss());
    });
    return peak / 1e6;
  };
  const [fewMb, manyMb] = [await peakMb(1), await peakMb(4)];
  return {
    what: `DICOM-RT: peak resident memory with all threads, at ${PATIENTS} and ${4 * PATIENTS} patients`,
    result: `${fewMb.toFixed(0)} MB and ${manyMb.toFixed(0)} MB`,
    goal: 'flat: at most a quarter more',
    met: manyMb <= 1.25 * fewMb,
  };
}

/** The IDs start with `pt_`. Without a change, a copy would be recognised and counted once. */
function underOtherId(file: InputFile, copy: number): InputFile {
  return {
    name: `${copy}/${file.name}`,
    size: file.size,
    async read(offset, length) {
      const bytes = await file.read(offset, length);
      const head = Buffer.from(
        bytes.buffer,
        bytes.byteOffset,
        offset === 0 ? Math.min(bytes.length, 2000) : 0,
      );
      for (let at = head.indexOf('pt_'); at >= 0; at = head.indexOf('pt_', at + 1))
        head.write(`p${copy}`, at);
      return bytes;
    },
  };
}

async function importPatients(
  files: readonly InputFile[],
  protocol: Protocol,
  expected = PATIENTS,
  onProgress?: () => void,
): Promise<void> {
  const { plans } = await (await Batch.open(files)).read({ protocol, onProgress });
  const withAnatomy = plans.filter(({ anatomy }) => anatomy).length;
  if (withAnatomy !== expected)
    throw new Error(`${withAnatomy} of ${expected} plans were read with their anatomy.`);
}

async function unpack(zip: InputFile, folder: string): Promise<InputFile[]> {
  const entries = unzipSync(await zip.read(0, zip.size), { filter: ({ name }) => name.endsWith('.dcm') });
  const files: InputFile[] = [];
  for (const [name, bytes] of Object.entries(entries)) {
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFile(join(folder, name), bytes);
    files.push(await diskFile(folder, name));
  }
  return files;
}
