/** The part of `befund/client` that browsers can run: they cannot present a partner certificate. */

export { createSecret } from '#protocol/verification/secrets.ts';
export * from './certificates/index.ts';
export * from './status/index.ts';
export {
  type AppClient,
  type AppClientOptions,
  createAppClient,
  type FetchedResult,
  type Registration,
} from './verification/app.ts';
export * from './warnings/index.ts';
export { ClientError, type ClientFault } from './wire/errors.ts';
export type { Repeatable } from './wire/repeats.ts';
