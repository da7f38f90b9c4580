import type { TestKind } from './codes.ts';

export const MAX_RESULTS_PER_UPLOAD = 10_000;

interface KindOnTheWire {
  upload: string;
  read: string;
  lowestCode: number;
  highestCode: number;
}

/** Where each kind of test is uploaded and read, and the codes that may be uploaded. */
export const RESULT_ROUTES: Record<TestKind, KindOnTheWire> = {
  'lab-pcr': {
    upload: '/api/v1/lab/results',
    read: '/api/v1/app/result',
    lowestCode: 1,
    highestCode: 3,
  },
  antigen: {
    upload: '/api/v1/quicktest/results',
    read: '/api/v1/quicktest/result',
    lowestCode: 5,
    highestCode: 9,
  },
  'rapid-pcr': {
    upload: '/api/v1/pocnat/results',
    read: '/api/v1/pocnat/result',
    lowestCode: 10,
    highestCode: 14,
  },
};

/** An addition of ours. */
export const RECEIPTS_ROUTE = '/api/v1/receipts';
export const MAX_RECEIPTS_PER_REQUEST = 1000;
