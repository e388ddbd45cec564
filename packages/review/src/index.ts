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
export { analysisJson, planJson, type AnalysisJson, type PlanJson } from './analysis/json';
export { Model } from './analysis/model';
export { Narrator, type FlagNote } from './analysis/narrator';
export { isShortlisted, shortlistOf } from './analysis/rank';
export { reuseAnalysis } from './analysis/reuse';
export { similarIds } from './analysis/similar-ids';
export type * from './analysis/types';
export { overlapChart, timeChart, uncertaintyChart } from './charts/cohort-charts';
export { frontierChart } from './charts/frontier-chart';
export { dvhChart, scoreCurveChart } from './charts/plan-charts';
export type * from './charts/spec';
export { changeProtocol } from './cohort/change-protocol';
export { applyEdit, describeEdit, editSchema, type Edit } from './cohort/edits';
export { EXPORT_HEADINGS, guardCsvText, unguardCsvText } from './cohort/export-headings';
export { mergeEdits } from './cohort/merge-edits';
export { mergeImport, type ImportChanges, type Imported } from './cohort/merge-import';
export { cohortSchema, planSchema, valuesSchema } from './cohort/schema';
export type { Cohort, Decision, Notice, Plan, Skipped, Values } from './cohort/schema';
export { setAside, whyUnusable } from './cohort/usable';
export { BUILT_IN_PROTOCOLS, DEFAULT_PROTOCOL, findProtocol, namedTruly } from './protocol/built-in';
export { isPlausible, protocolsSuiting, whyImplausible } from './protocol/plausibility';
export { checkProtocol, decodeJson, readProtocol } from './protocol/read';
export { protocolSchema, type Protocol, type Variable } from './protocol/schema';
export { UserError } from './user-error';
export * from './words';
// Whoever draws a chart hands one of these back in.
export type { Solver } from '@planfront/solver';
