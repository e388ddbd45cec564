export { compactCurve } from './compact';
export type { Curve } from './curve';
export { measureCurve } from './measure';
export { METRIC_EXAMPLES, metricUnit, parseMetric, type Metric } from './metric';
