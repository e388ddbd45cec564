export { analyse, ignoringOverlap, type AnalyseOptions } from './analysis/analyse';
export { checkPlans, outsideCohort, predict, type Prediction } from './analysis/check';
export { verdictsDependingOn } from './analysis/dependents';
export { fingerprint } from './analysis/fingerprint';
export {
  decidingFacetsOf,
  facetsOf,
  modelsOf,
  robustCurveOf,
  robustScores,
  type FacetView,
} from './analysis/geometry';
export { Model } from './analysis/model';
export { isShortlisted, shortlistOf } from './analysis/rank';
export { reuseAnalysis } from './analysis/reuse';
export type * from './analysis/types';
// Whoever draws a chart hands one of these back in.
export type { Solver } from '@planfront/solver';
export { frontierPlans } from './analysis/analyse';
export { frontierSection, shiftOf } from './analysis/frontier-section';
export { Judge } from './analysis/judge';
export { extent } from './extent';
export type * from './findings';
