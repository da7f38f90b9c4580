export { SignedFileError, type SignedFileFault } from './errors.ts';
export type { SigningKeyList } from './key-list.ts';
export { readSignedFile, type SignedFileOptions } from './read.ts';
