export type { Curve } from './curve';
export { METRIC_EXAMPLES, metricUnit, parseMetric, type Metric } from './metric';
