/** Formats and rules without I/O, for Node and browsers alike. */

export * from './certificates/index.ts';
export * from './check-ins/index.ts';
export * from './exposure/index.ts';
export * from './federation/index.ts';
export { BefundError } from './lib/errors.ts';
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
export * from './people/index.ts';
export * from './policy/index.ts';
export * from './profiles/index.ts';
export {
  fromResultCode,
  type Outcome,
  type RapidTestKind,
  type TestKind,
  type TestResult,
  toResultCode,
} from './results/codes.ts';
export type { BirthDateKey, ResultKey, TestId } from './results/ids.ts';
export * from './risk/index.ts';
export * from './signed-files/index.ts';
export * from './tickets/index.ts';
