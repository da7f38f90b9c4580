import { type DestinationStream, destination, type Logger, pino, stdTimeFunctions } from 'pino';
import { codeOf, reasonOf } from './errors.ts';

export const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

export type Log = Logger;

/** One JSON object a line, on standard error unless told otherwise. */
export function createLog(level: (typeof LOG_LEVELS)[number], stream?: DestinationStream): Log {
  return pino(
    {
      level,
      base: null,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: withoutData },
    },
    stream ?? destination({ fd: 2, sync: true }),
  );
}

/** Drivers hang row values and parameters on their errors, and those must not reach a log (S1). */
function withoutData(error: unknown): object {
  return {
    type: error instanceof Error ? error.name : typeof error,
    code: codeOf(error),
    message: reasonOf(error),
    stack: error instanceof Error ? error.stack : undefined,
  };
}
