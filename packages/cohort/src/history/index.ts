export { applyEdit, createAct, editAct, importAct } from './acts';
export {
  changeBodySchema,
  describeStep,
  nameOf,
  plansEditedBy,
  timeStamp,
  type Act,
  type Author,
  type Change,
  type ChangeBody,
} from './change';
export { historyEntries, type HistoryEntry } from './entries';
export { actsBetween, migration } from './format-1';
export { History } from './history';
