import { BefundError } from '#protocol/lib/errors.ts';

export const MAX_FILE_MEGABYTES = 50;
export const MAX_FILE_BYTES = MAX_FILE_MEGABYTES * 1024 * 1024;
export const MAX_PDF_PAGES = 200;

export type FileFault = 'too-large' | 'too-many-pages' | 'locked' | 'unreadable' | 'no-code';

/** A file yields no code. */
export class FileError extends BefundError<FileFault> {}
