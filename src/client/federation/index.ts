export {
  createFederationClient,
  type DownloadedBatch,
  type FederationClient,
  type FederationClientOptions,
} from './client.ts';
