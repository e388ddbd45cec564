export { computeAnatomy, type Anatomy } from './compute';
export { prepareTargets, type PreparedTargets, type Target } from './targets';
