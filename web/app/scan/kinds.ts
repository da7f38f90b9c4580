import { LinkError, readTestLink, type TestLink } from '#protocol/index.ts';
import { looksLikeProfile } from '#protocol/profiles/read.ts';
import { isEventCode } from '../warnings/entries.tsx';

export type CodeKind = 'test' | 'certificate' | 'event' | 'profile' | 'ticket' | 'foreign';

/** What a code is meant as, be it sound or not. */
export function kindOf(text: string): CodeKind {
  if (looksLikeCertificate(text)) return 'certificate';
  if (isEventCode(text)) return 'event';
  if (looksLikeProfile(text)) return 'profile';
  if (/^\s*\{.*"DCCVALIDATION"/s.test(text)) return 'ticket';

  const link = tryReadingLink(text);
  return link instanceof LinkError && link.code === 'prefix' ? 'foreign' : 'test';
}

export function looksLikeCertificate(text: string): boolean {
  return /^HC\d:/i.test(text);
}

export function tryReadingLink(text: string): TestLink | LinkError {
  try {
    return readTestLink(text);
  } catch (error) {
    if (error instanceof LinkError) return error;
    throw error;
  }
}
