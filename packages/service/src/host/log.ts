import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';

const MAX_BYTES = 1024 * 1024;

export type Log = (event: string) => void;

/** Log only fixed words, codes and `describeFault`: never a message, a file name or a value. */
export function openLog(dataFolder: string): Log {
  const path = join(dataFolder, 'planfront.log');
  return (event) => {
    try {
      mkdirSync(dataFolder, { recursive: true });
      if ((statSync(path, { throwIfNoEntry: false })?.size ?? 0) > MAX_BYTES) renameSync(path, `${path}.old`);
      appendFileSync(path, `${new Date().toISOString()} ${event}\n`);
    } catch {
      // A log that cannot be written must not stop the work.
    }
  };
}

/** An error's kind and its place in the code. Its message is left out, as it may quote a plan. */
export function describeFault(error: unknown): string {
  if (!(error instanceof Error)) return typeof error;
  const trace = error.stack ?? '';
  const end = trace.indexOf(error.message);
  const frames =
    end < 0
      ? []
      : trace
          .slice(end + error.message.length)
          .split('\n')
          .filter((line) => /^\s+at /.test(line));
  const code = (error as NodeJS.ErrnoException).code ?? '';
  return [
    `${error.name} ${code}`.trim(),
    ...frames.map((frame) => frame.replace(/(\(|at )[^(]*[\\/]/, '$1')),
  ].join('\n');
}
