import { BefundError } from '#protocol/lib/errors.ts';

/** Something that the operator has to put right. The command prints its message and exits. */
export class SetupError extends BefundError {}

export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);

  return error.message || codeOf(error) || error.name;
}

export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}
