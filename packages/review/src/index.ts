export { EXPORT_HEADINGS, guardCsvText, unguardCsvText } from './cohort/export-headings';
export type { Cohort, Decision, Notice, Plan, Skipped, Values } from './cohort/schema';
export { BUILT_IN_PROTOCOLS, DEFAULT_PROTOCOL, findProtocol } from './protocol/built-in';
export { isPlausible, protocolsSuiting, whyImplausible } from './protocol/plausibility';
export { checkProtocol, decodeJson, readProtocol } from './protocol/read';
export type { Protocol, Variable } from './protocol/schema';
export { UserError } from './user-error';
export * from './words';
