/** Typed clients of the wire APIs. */

export * from './browser.ts';
export {
  createPartnerClient,
  type PartnerClient,
  type PartnerClientOptions,
  type ResultUpload,
} from './partner.ts';
