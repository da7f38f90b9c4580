/** Formats and rules without I/O, for Node and browsers alike. */

export { BefundError } from './errors.ts';
export { createTestLink, type TestLinkOptions } from './links/create.ts';
export { birthDateKey, createLabLink } from './links/lab.ts';
export { readTestLink } from './links/read.ts';
export {
  type LabTestLink,
  LinkError,
  type LinkFault,
  type RapidTestLink,
  type TestedPerson,
  type TestLink,
} from './links/types.ts';
export {
  fromResultCode,
  type Outcome,
  type RapidTestKind,
  type TestKind,
  type TestResult,
  toResultCode,
} from './results/codes.ts';
export type { BirthDateKey, ResultKey, TestId } from './results/ids.ts';
