/** Typed clients of the wire APIs. */

export * from './browser.ts';
export * from './federation/index.ts';
export {
  createPartnerClient,
  type PartnerClient,
  type PartnerClientOptions,
  type ResultUpload,
} from './partner.ts';
export type { Receipt } from './wire/receipts.ts';
