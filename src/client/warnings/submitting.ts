import type { CheckInReport } from '#protocol/check-ins/reports.ts';
import type { ExposureKey } from '#protocol/exposure/keys.ts';
import {
  encodeSubmission,
  HOST_WARNING_PATH,
  MAX_CHECK_INS,
  MAX_KEYS,
  PROTOBUF,
  SUBMISSION_PATH,
  SUBMISSION_TYPES,
  type Submission,
} from '#protocol/exposure/submission.ts';
import { randomText } from '#protocol/lib/random.ts';
import { sha } from '#protocol/lib/sha.ts';
import type { TestKind } from '#protocol/results/codes.ts';
import { createSecret, REPEAT_HEADER, SECRET_HEADER } from '#protocol/verification/secrets.ts';
import { createAppClient, type Registration } from '../verification/app.ts';
import { ClientError } from '../wire/errors.ts';
import { createRepeating, type Repeatable } from '../wire/repeats.ts';
import { type PublicAnswer, type RequestOptions, refusalOf, request } from '../wire/request.ts';

const TAN_LENGTH = 36;

/** What a person hands over to warn others: up to 60 keys and 120 check-ins, and at least one. */
export interface Report {
  kind: TestKind;

  /** Each needs its transmission risk level, its days since onset, or both. */
  keys?: ExposureKey[];
  checkIns?: CheckInReport[];

  /** Whether the keys of a PCR test may go to other countries. */
  consentToFederation?: boolean;
  visitedCountries?: string[];
}

export interface SubmitOptions extends Repeatable {
  /** An earlier attempt had arrived. Its report stands, and this one was not stored. */
  onRepeat?(): void;
}

export interface WarnOptions extends SubmitOptions {
  /** The TAN of an earlier attempt. */
  tan?: string;

  /** A server that knows no secrets gives a TAN once. Store it here, to repeat an attempt there. */
  onTan?(tan: string): Promise<void> | void;
}

export interface Submitting {
  /** Warns others, in three requests that look like those of `sendDecoy`. */
  warn(
    registration: Registration,
    report: Omit<Report, 'kind'>,
    options?: WarnOptions,
  ): Promise<void>;

  /** Pretends to warn. If every phone does so now and then, a real warning does not stand out. */
  sendDecoy(): Promise<void>;

  /** Follows one call to the verification server with the two requests that a warning would add. */
  cover<Result>(call: () => Promise<Result>): Promise<Result>;

  /** The last request of `warn` alone. */
  submit(tan: string, report: Report, options?: SubmitOptions): Promise<void>;

  /** A host's warning for one event, with the TAN from an event teleTAN. */
  submitOnBehalf(tan: string, checkIns: CheckInReport[], options?: SubmitOptions): Promise<void>;
}

export function createSubmitting(options: RequestOptions): Submitting {
  const app = createAppClient(options);

  const repeating = createRepeating();

  const post = (
    path: string,
    body: Uint8Array<ArrayBuffer>,
    proof?: { tan: string; secret: string },
  ): Promise<PublicAnswer> =>
    request(options, path, {
      method: 'POST',
      headers: {
        'content-type': PROTOBUF,
        'cwa-fake': proof ? '0' : '1',
        'cwa-authorization': proof?.tan ?? '',
        'cwa-header-padding': proof ? '' : randomText(TAN_LENGTH),
        [SECRET_HEADER]: inOneLength(proof?.secret ?? createSecret()),
      },
      body,
    });

  // A decoy that fails must not stop the requests after it, or it would show which ones matter.
  const fakeTan = (): Promise<void> => app.sendDecoy().catch(() => undefined);
  const fakeSubmission = (): Promise<PublicAnswer> =>
    post(SUBMISSION_PATH, encodeSubmission({ submissionType: SUBMISSION_TYPES.pcr }));

  async function fakeTheRest(): Promise<void> {
    await fakeTan();
    await fakeSubmission().catch(() => undefined);
  }

  /** Another report is another step: it must not pass for the repeat of one that was stored. */
  const submitTo = (
    path: string,
    tan: string,
    submission: Submission,
    { onRepeat, ...repeatable }: SubmitOptions = {},
  ): Promise<void> =>
    repeating(sha(JSON.stringify([tan, submission])), repeatable, async (secret) =>
      accept(await post(path, encodeWithinLimits(submission), { tan, secret }), onRepeat),
    );

  return {
    async warn(registration, report, { tan: earlier, onTan, onRepeat, ...repeatable } = {}) {
      // Before the TAN is asked for, which works only once.
      const body = encodeWithinLimits(submissionOf({ ...report, kind: registration.kind }));

      await repeating(registration.token, repeatable, async (secret, hold) => {
        const obtain = earlier
          ? fakeTan().then(() => earlier)
          : app.requestTan(registration, { secret });
        const tan = await obtain.catch(async (error: unknown) => {
          await fakeTheRest();
          throw error;
        });
        hold();

        // Side by side, so that a slow store does not show as a pause.
        const keep = async (): Promise<void> => (earlier ? undefined : onTan?.(tan));
        await Promise.allSettled([keep(), fakeTan()]);

        const answer = await post(SUBMISSION_PATH, body, { tan, secret });

        // Only this phone had the TAN, so it was its own earlier attempt that spent it.
        if (answer.headers.get('befund-error') === 'spent-tan') onRepeat?.();
        else accept(answer, onRepeat);
      });
    },

    async sendDecoy() {
      await fakeTan();
      await fakeTan();
      accept(await fakeSubmission());
    },

    cover: (call) => call().finally(fakeTheRest),

    submit: (tan, report, repeatable) =>
      submitTo(SUBMISSION_PATH, tan, submissionOf(report), repeatable),

    submitOnBehalf: (tan, checkIns, repeatable) =>
      submitTo(
        HOST_WARNING_PATH,
        tan,
        { submissionType: SUBMISSION_TYPES.host, checkIns },
        repeatable,
      ),
  };
}

/** A secret's length must not tell a warning from a decoy (S8). */
function inOneLength(secret: string): string {
  return sha(secret).slice(0, 32);
}

function submissionOf({ kind, ...report }: Report): Submission {
  return { ...report, submissionType: SUBMISSION_TYPES[kind === 'antigen' ? 'rapid' : 'pcr'] };
}

function encodeWithinLimits(submission: Submission): Uint8Array<ArrayBuffer> {
  const { keys = [], checkIns = [] } = submission;

  if (keys.length + checkIns.length === 0) {
    throw new ClientError('invalid-argument', 'A warning needs a key or a check-in.');
  }

  if (keys.length > MAX_KEYS || checkIns.length > MAX_CHECK_INS) {
    const message = `A warning holds at most ${MAX_KEYS} keys and ${MAX_CHECK_INS} check-ins.`;
    throw new ClientError('invalid-argument', message);
  }

  return encodeSubmission(submission);
}

function accept(answer: PublicAnswer, onRepeat?: () => void): void {
  if (answer.status !== 200) throw refusalOf(answer);
  if (answer.headers.get(REPEAT_HEADER) === '1') onRepeat?.();
}
