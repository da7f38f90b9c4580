export { decodeKeyBatch, encodeKeyBatch, type KeyBatchFormat } from './batches.ts';
export { keyBatchBytesToSign } from './bytes-to-sign.ts';
export { type FederatedKey, KeyBatchError, type KeyBatchFault } from './keys.ts';
