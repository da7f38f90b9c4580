import { type SealedColumn, sealedIn } from '../encryption/sealed-columns.ts';

export const signedFileColumns: SealedColumn[] = [
  sealedIn('signing_keys', 'signing_keys/{version}'),
  sealedIn('published_files', 'published_files/{path}'),
];
