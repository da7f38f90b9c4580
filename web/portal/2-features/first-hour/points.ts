import type { AnswerOf } from '../../0-ground/api/call.ts';

export type Progress = AnswerOf<'GET /api/first-hour'>;
export type Point = 'contact' | 'app' | 'portal' | 'mail' | 'kit' | 'test';

/** In the order in which an admin should meet them: the warnings come before the first test. */
export function pointsOf(progress: Progress): { point: Point; isDone: boolean }[] {
  return [
    { point: 'contact', isDone: progress.hasContact },
    { point: 'app', isDone: !progress.faultyAppAddress },
    { point: 'portal', isDone: !progress.faultyPortalAddress },
    { point: 'mail', isDone: progress.sendsMail },
    { point: 'kit', isDone: progress.hasKit && progress.sitesWithoutKit.length === 0 },
    { point: 'test', isDone: progress.hasTest },
  ];
}
