import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const FOLDER = new URL('../../../shared/vectors/', import.meta.url);

/** The public test vectors live beside the project. Tests that need them skip without them. */
export const hasVectors = existsSync(FOLDER);

export function vectorPath(name) {
  return fileURLToPath(new URL(name, FOLDER));
}

export function readVectors(name) {
  return JSON.parse(readFileSync(vectorPath(name), 'utf8'));
}
