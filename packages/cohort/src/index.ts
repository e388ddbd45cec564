export { changed } from './changed';
export * from './finding';
export * from './history';
export * from './plans';
export * from './protocol';
export { UserError } from './user-error';
