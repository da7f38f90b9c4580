export { evaluatePolicy, type PersonStatus } from './evaluate.ts';
export { readPolicy } from './read.ts';
export { type Policy, PolicyError } from './types.ts';
