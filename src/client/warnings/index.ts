export type { KeyPins } from '../wire/signed-files.ts';
export { createWarningsClient, type WarningsClient, type WarningsClientOptions } from './client.ts';
export type { WarningIndex } from './indexes.ts';
export type { Report, SubmitOptions, WarnOptions } from './submitting.ts';
