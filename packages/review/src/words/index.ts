// The part of this package that the window may load: words and formats, with no computing behind them.
export { compared, mainInput } from '../protocol/roles';
export * from './format';
export { SHADE_RAMP, shadeColour } from './shades';
export { grayPer } from './units';
export {
  DECISION_LABELS,
  FLAG_LABELS,
  GROUP_LABELS,
  groupInModel,
  groupOf,
  VERDICT_LABELS,
  vocabulary,
  type Group,
  type Vocabulary,
} from './vocabulary';
