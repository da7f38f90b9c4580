import { LinkError, readTestLink, type TestLink } from '#protocol/index.ts';
import { nameOn } from '../../2-records/holdings/stored-test.ts';

export function tryReadingLink(text: string): TestLink | LinkError {
  try {
    return readTestLink(text);
  } catch (error) {
    if (error instanceof LinkError) return error;
    throw error;
  }
}

export function looksLikeTestLink(text: string): boolean {
  const link = tryReadingLink(text);

  return !(link instanceof LinkError && link.code === 'prefix');
}

export function nameIn(text: string): string {
  const link = tryReadingLink(text);

  return link instanceof LinkError || link.kind === 'lab-pcr' ? '' : nameOn(link);
}
