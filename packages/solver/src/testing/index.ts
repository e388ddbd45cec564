export { PlainDea } from './plain-dea';
export { seededRandom, type Random } from './random';
