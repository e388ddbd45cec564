export interface Random {
  /** Uniform on [low, high). */
  between(low: number, high: number): number;
  normal(mean: number, deviation: number): number;
}

/** A small generator (Park and Miller's), so that a seed gives the same data everywhere. */
export function seededRandom(seed: number): Random {
  const modulus = 2 ** 31 - 1;
  let state = (Math.abs(Math.trunc(seed)) % (modulus - 1)) + 1;
  const next = (): number => (state = (state * 48271) % modulus) / modulus;
  for (let warmUp = 0; warmUp < 8; warmUp++) next();
  return {
    between: (low, high) => low + (high - low) * next(),
    normal: (mean, deviation) =>
      mean + deviation * Math.sqrt(-2 * Math.log(next())) * Math.cos(2 * Math.PI * next()),
  };
}
