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
import type { TestKind } from '#protocol/results/codes.ts';
import { createAppClient, type Registration } from '../verification/app.ts';
import { ClientError } from '../wire/errors.ts';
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

export interface WarnOptions {
  /** The TAN of an earlier attempt. */
  tan?: string;

  /** A test earns one TAN. Store it here, so that an attempt that fails can be repeated. */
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
  submit(tan: string, report: Report): Promise<void>;

  /** A host's warning for one event, with the TAN from an event teleTAN. */
  submitOnBehalf(tan: string, checkIns: CheckInReport[]): Promise<void>;
}

export function createSubmitting(options: RequestOptions): Submitting {
  const app = createAppClient(options);

  const post = (path: string, body: Uint8Array<ArrayBuffer>, tan?: string): Promise<PublicAnswer> =>
    request(options, path, {
      method: 'POST',
      headers: {
        'content-type': PROTOBUF,
        'cwa-fake': tan === undefined ? '1' : '0',
        'cwa-authorization': tan ?? '',
        'cwa-header-padding': tan === undefined ? randomText(TAN_LENGTH) : '',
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

  return {
    async warn(registration, report, { tan: earlier, onTan } = {}) {
      // Before the TAN is asked for, which works only once.
      const body = encodeReport({ ...report, kind: registration.kind });

      const obtain = earlier ? fakeTan().then(() => earlier) : app.requestTan(registration);
      const tan = await obtain.catch(async (error: unknown) => {
        await fakeTheRest();
        throw error;
      });

      // Side by side, so that a slow store does not show as a pause. If it fails, sending the
      // warning now is the only use that the TAN has left.
      const keep = async (): Promise<void> => (earlier ? undefined : onTan?.(tan));
      await Promise.allSettled([keep(), fakeTan()]);

      const answer = await post(SUBMISSION_PATH, body, tan);
      const arrivedBefore = earlier && answer.headers.get('befund-error') === 'spent-tan';
      if (!arrivedBefore) accept(answer);
    },

    async sendDecoy() {
      await fakeTan();
      await fakeTan();
      accept(await fakeSubmission());
    },

    cover: (call) => call().finally(fakeTheRest),

    async submit(tan, report) {
      accept(await post(SUBMISSION_PATH, encodeReport(report), tan));
    },

    async submitOnBehalf(tan, checkIns) {
      const body = encodeWithinLimits({ submissionType: SUBMISSION_TYPES.host, checkIns });

      accept(await post(HOST_WARNING_PATH, body, tan));
    },
  };
}

function encodeReport({ kind, ...report }: Report): Uint8Array<ArrayBuffer> {
  const submissionType = SUBMISSION_TYPES[kind === 'antigen' ? 'rapid' : 'pcr'];

  return encodeWithinLimits({ ...report, submissionType });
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

function accept(answer: PublicAnswer): void {
  if (answer.status !== 200) throw refusalOf(answer);
}
