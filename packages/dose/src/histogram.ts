import type { Curve } from './curve';

const FINEST_BIN_GY = 0.01;
const BINS = 1 << 14;

/** Gathers volume by dose. Its bins widen as needed, so the highest dose need not be known beforehand. */
export class Histogram {
  private binsPerGy = 1 / FINEST_BIN_GY;
  private readonly volumes = new Float64Array(BINS);
  /** Volume that fills whole bins, as the change from one bin to the next, so that a range costs two writes. */
  private readonly steps = new Float64Array(BINS);
  private minGy = Infinity;
  private maxGy = 0;

  /** Spreads a volume evenly over a range of dose. */
  add(lowGy: number, highGy: number, volume: number): void {
    if (lowGy < this.minGy) this.minGy = lowGy;
    if (highGy > this.maxGy) {
      this.maxGy = highGy;
      while (highGy * this.binsPerGy >= BINS - 1) this.widen();
    }
    const low = lowGy * this.binsPerGy;
    const high = highGy * this.binsPerGy;
    const first = low | 0;
    const last = high | 0;
    if (first === last || high - low < 1e-3) {
      this.volumes[last]! += volume;
      return;
    }
    const density = volume / (high - low);
    this.volumes[first]! += density * (first + 1 - low);
    this.volumes[last]! += density * (high - last);
    this.steps[first + 1]! += density;
    this.steps[last]! -= density;
  }

  toCurve(volumeCc: number): Curve {
    this.settle();
    const first = (this.minGy * this.binsPerGy) | 0;
    const last = (this.maxGy * this.binsPerGy) | 0;
    // Plain loops over arrays of known length, as a curve has thousands of points.
    const doseGy = new Array<number>(last - first + 3).fill(0);
    const volumePercent = doseGy.slice();
    let above = 0;
    for (let bin = last + 1; bin >= first; bin--) {
      if (bin <= last) above += Math.max(0, this.volumes[bin]!);
      doseGy[bin - first + 1] = Math.min(this.maxGy, Math.max(this.minGy, bin / this.binsPerGy));
      volumePercent[bin - first + 1] = above;
    }
    for (let i = 1; i < volumePercent.length; i++) volumePercent[i] = 100 * (volumePercent[i]! / above);
    volumePercent[0] = 100;
    return { doseGy, volumePercent, volumeCc };
  }

  private settle(): void {
    let density = 0;
    const last = Math.min(BINS - 1, this.maxGy * this.binsPerGy);
    for (let bin = 0; bin <= last; bin++) {
      density += this.steps[bin]!;
      this.volumes[bin]! += density;
    }
    this.steps.fill(0);
  }

  private widen(): void {
    this.settle();
    for (let bin = 0; bin < BINS / 2; bin++) {
      this.volumes[bin] = this.volumes[2 * bin]! + this.volumes[2 * bin + 1]!;
    }
    this.volumes.fill(0, BINS / 2);
    this.binsPerGy /= 2;
  }
}
