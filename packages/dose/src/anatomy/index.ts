export { computeAnatomy, type Anatomy } from './compute';
export { prepareTargets, type PreparedTargets } from './targets';
