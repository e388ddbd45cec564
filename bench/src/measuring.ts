/** One line of the benchmark's table. */
export interface Row {
  readonly what: string;
  readonly result: string;
  readonly goal?: string;
  readonly met?: boolean;
}

export async function timesMs(work: () => unknown, runs: number): Promise<number[]> {
  const times: number[] = [];
  while (times.length < runs) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return times;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

export async function medianMs(work: () => unknown, runs: number): Promise<number> {
  return median(await timesMs(work, runs));
}

export function duration(ms: number): string {
  return ms < 1000 ? `${Number(ms.toPrecision(2))} ms` : `${Number((ms / 1000).toPrecision(3))} s`;
}

export function liveBytes(): number {
  // Buffers that one collection finds dead are released by the next.
  globalThis.gc?.();
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
