import type { TestKind } from '../results/codes.ts';

export const COVID_19 = '840539006';

export const ANTIGEN_TEST = 'LP217198-3';
export const NUCLEIC_ACID_TEST = 'LP6464-4';

export const NOT_DETECTED = '260415000';
export const DETECTED = '260373001';

export function testTypeOf(kind: TestKind): string {
  return kind === 'antigen' ? ANTIGEN_TEST : NUCLEIC_ACID_TEST;
}
