// The part of this package that the window may load: words and formats, with no computing behind them.
export * from './format';
export { grayPer } from './units';
