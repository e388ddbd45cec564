export { compactCurve } from './compact';
export type { Curve } from './curve';
export { computeDvh, type ShapeDose } from './dvh';
export { addGrids, orientGrid, type DoseGrid, type StoredAxis, type Vector, type Voxels } from './grid';
export { measureCurve } from './measure';
export { METRIC_EXAMPLES, metricUnit, parseMetric, type Metric } from './metric';
export { stackContours, type Contour, type Shape } from './shape';
export { sharedVolumeCc, volumeCc } from './volume';
export * from './anatomy';
