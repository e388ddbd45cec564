import type { Curve } from './curve';
import { geud } from './geud';
import type { Metric } from './metric';

/**
 * In the unit that `metricUnit` names.
 * Null for overlap, which no single curve holds, and for cc where the volume is unknown or smaller.
 */
export function measureCurve(curve: Curve, metric: Metric): number | null {
  switch (metric.kind) {
    case 'volume':
      return curve.volumeCc;
    case 'mean':
      return meanDose(curve);
    case 'min':
      return doseAt(curve, 100);
    case 'max':
      return doseAt(curve, 0);
    case 'dose-at-percent':
      return doseAt(curve, metric.percent);
    case 'dose-at-volume':
      if (!curve.volumeCc || metric.volumeCc > curve.volumeCc) return null;
      return doseAt(curve, Math.min(100, (100 * metric.volumeCc) / curve.volumeCc));
    case 'volume-at-dose':
      return volumeAt(curve, metric.doseGy);
    case 'geud':
      return geud(curve, metric.exponent);
    case 'overlap':
      return null;
  }
}

function meanDose({ doseGy, volumePercent }: Curve): number {
  let sum = 0;
  for (let i = 1; i < doseGy.length; i++) {
    sum += (volumePercent[i - 1]! - volumePercent[i]!) * (doseGy[i - 1]! + doseGy[i]!);
  }
  return sum / 200;
}

/** The highest dose that so much of the structure gets. */
function doseAt({ doseGy, volumePercent }: Curve, percent: number): number {
  const next = volumePercent.findIndex((volume) => volume < percent || volume === 0);
  if (next <= 0) return doseGy.at(next)!;
  const along = (volumePercent[next - 1]! - percent) / (volumePercent[next - 1]! - volumePercent[next]!);
  return doseGy[next - 1]! + along * (doseGy[next]! - doseGy[next - 1]!);
}

function volumeAt({ doseGy, volumePercent }: Curve, dose: number): number {
  const next = doseGy.findIndex((each) => each >= dose);
  if (next <= 0) return next === 0 ? 100 : 0;
  const along = (dose - doseGy[next - 1]!) / (doseGy[next]! - doseGy[next - 1]!);
  return volumePercent[next - 1]! + along * (volumePercent[next]! - volumePercent[next - 1]!);
}
