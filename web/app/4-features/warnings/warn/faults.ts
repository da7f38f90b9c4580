import { ClientError } from '#client/browser.ts';
import { BefundError } from '#protocol/lib/errors.ts';

export type WarnFault = 'nothing' | 'too-many' | 'tele-tan' | 'spent' | 'refused' | 'failed';

/** A warning was not sent, for a reason that the person can be told. */
export class WarnError extends BefundError<WarnFault> {
  constructor(code: WarnFault) {
    super(code, `The warning was not sent: ${code}.`);
  }
}

export function faultOf(error: Error, { byTeleTan }: { byTeleTan: boolean }): WarnFault {
  if (error instanceof WarnError) return error.code;

  const isRefused = error instanceof ClientError && [400, 403].includes(error.status ?? 0);
  if (!isRefused) return 'failed';

  return byTeleTan ? 'tele-tan' : 'refused';
}
