import { LinkError, readTestLink, type TestLink } from '#protocol/index.ts';

export function tryReadingLink(text: string): TestLink | LinkError {
  try {
    return readTestLink(text);
  } catch (error) {
    if (error instanceof LinkError) return error;
    throw error;
  }
}
