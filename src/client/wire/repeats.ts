import { createSecret, SECRET_PATTERN, SECRET_RULE } from '#protocol/verification/secrets.ts';
import { ClientError } from './errors.ts';

/** Beyond this many unfinished steps, the oldest is forgotten. */
const MAX_STEPS = 10_000;

export interface Repeatable {
  /**
   * From `createSecret`, and stored before the call. Whoever has it can repeat the call and gets the
   * same answer. Without it, only this client can, and only until a call has succeeded.
   */
  secret?: string;
}

/** `hold` says that the secret has had an effect, so that it is needed whatever fails later. */
type Attempt<Result> = (secret: string, hold: () => void) => Promise<Result>;

/** Runs a step that works once, with the caller's secret or one that the client looks after. */
export type Repeating = <Result>(
  step: string,
  options: Repeatable,
  attempt: Attempt<Result>,
) => Promise<Result>;

export function createRepeating(): Repeating {
  /** By step, the secrets of failed calls that the server may have acted on. */
  const unfinished = new Map<string, string[]>();

  function remember(step: string, secrets: Set<string>): void {
    if (secrets.size > 0) unfinished.set(step, [...secrets, ...(unfinished.get(step) ?? [])]);

    const [oldest] = unfinished.keys();
    if (oldest !== undefined && unfinished.size > MAX_STEPS) unfinished.delete(oldest);
  }

  return async (step, { secret: given }, attempt) => {
    if (given !== undefined) return attempt(checked(given), () => {});

    // Taken out, so that of calls that overlap only one can succeed.
    const held = new Set(unfinished.get(step));
    unfinished.delete(step);

    let failure: unknown;

    for (const secret of held.size > 0 ? [...held] : [createSecret()]) {
      try {
        return await attempt(secret, () => held.add(secret));
      } catch (error) {
        failure = error;
        if (error instanceof ClientError && error.inDoubt) held.add(secret);
        if (!isRefusal(error)) break;
      }
    }

    remember(step, held);
    throw failure;
  };
}

function checked(secret: string): string {
  if (SECRET_PATTERN.test(secret)) return secret;

  throw new ClientError('invalid-argument', `The secret ${SECRET_RULE}.`);
}

function isRefusal(error: unknown): boolean {
  return error instanceof ClientError && (error.status === 400 || error.status === 403);
}
