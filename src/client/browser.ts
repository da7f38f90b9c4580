/** The part of `befund/client` that browsers can run: they cannot present a partner certificate. */

export {
  type AppClient,
  type AppClientOptions,
  createAppClient,
  type FetchedResult,
  type Registration,
} from './app.ts';
export * from './certificates/index.ts';
export { ClientError, type ClientFault } from './errors.ts';
export * from './status/index.ts';
export * from './warnings/index.ts';
