export { PlainDea } from './plain-dea';
export { seededRandom } from './random';
