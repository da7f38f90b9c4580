/** What the log can say. These words are stored, so the list only grows. */
export const ACTIONS = [
  'organisation-founded',
  'signed-in',
  'sign-in-failed',
  'staff-invited',
  'staff-joined',
  'staff-changed',
  'staff-reset',
  'test-registered',
  'test-read',
  'consent-withdrawn',
  'result-saved',
  'result-corrected',
  'result-withdrawn',
  'task-closed',
  'log-read',
] as const;

export type Action = (typeof ACTIONS)[number];
