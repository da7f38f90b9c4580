import { randomText } from '#protocol/lib/random.ts';
import { birthDateKey } from '#protocol/links/lab.ts';
import type { TestLink } from '#protocol/links/types.ts';
import { type Outcome, outcomeFor, type TestKind } from '#protocol/results/codes.ts';
import { DECOY_TOKEN } from '#protocol/verification/tokens.ts';
import { fieldsOf, readResultAnswer } from '../wire/answers.ts';
import { ClientError, type ClientFault } from '../wire/errors.ts';
import { padded } from '../wire/padding.ts';
import { createRepeating, type Repeatable } from '../wire/repeats.ts';
import { type RequestOptions, refusalOf, request } from '../wire/request.ts';

const BODY_BYTES = 250;
const LONGEST_ROUTE = 'registrationToken';

type Route = 'registrationToken' | 'testresult' | 'tan';

export type AppClientOptions = RequestOptions;

/** All that a phone needs to keep of a test in order to read its result. */
export interface Registration {
  kind: TestKind;
  token: string;
}

export interface FetchedResult {
  outcome: Outcome;

  /** When the sample was taken. Only a result that a centre uploaded has it. */
  sampledAt?: Date;
  labId?: string;
}

export interface AppClient {
  /** Trades a test's code for a token, once. For lab PCR, a birth date adds the second key. */
  register(link: TestLink, options?: Repeatable & { birthDate?: string }): Promise<Registration>;

  /** Trades a teleTAN for a token, once. */
  registerTeleTan(teleTan: string, options?: Repeatable): Promise<Registration>;
  fetchResult(registration: Registration): Promise<FetchedResult>;

  /** As `fetchResult`, but with the time and lab id also where they belong to no result. */
  fetchAnswer(registration: Registration): Promise<FetchedResult>;

  /** Gets the one TAN that a positive result earns. */
  requestTan(registration: Registration, options?: Repeatable): Promise<string>;

  /** Sends a request that an eavesdropper cannot tell from `requestTan`. */
  sendDecoy(): Promise<void>;
}

/**
 * The phone's side of the verification server, for browsers and Node. Every request is padded to
 * one size, and none holds a name or birth date. A call that got no answer can be made again.
 *
 * @throws {ClientError} from every call that fails.
 * @example
 * const app = createAppClient({ url: 'https://befund.example' });
 * const registration = await app.register(readTestLink(scannedText));
 * const { outcome } = await app.fetchResult(registration);
 */
export function createAppClient(options: AppClientOptions): AppClient {
  const repeating = createRepeating();

  /** Asks for a token or a TAN. The answer's field has the name of the route. */
  const obtain = (
    route: Exclude<Route, 'testresult'>,
    fields: object,
    { on400, ...repeatable }: Repeatable & { on400?: ClientFault },
  ): Promise<string> =>
    repeating(JSON.stringify(fields), repeatable, async (secret) =>
      textField(await post(options, route, { ...fields, secret }, { on400 }), route),
    );

  return {
    async register(link, { birthDate, secret } = {}) {
      const keyDob =
        link.kind === 'lab-pcr' && birthDate ? birthDateKey(link.guid, birthDate) : undefined;
      const fields = { keyType: 'GUID', key: link.registrationKey, keyDob };

      const token = await obtain('registrationToken', fields, {
        secret,
        on400: 'already-registered',
      });
      return { kind: link.kind, token };
    },

    async registerTeleTan(teleTan, { secret } = {}) {
      const fields = { keyType: 'TELETAN', key: teleTan };

      return { kind: 'lab-pcr', token: await obtain('registrationToken', fields, { secret }) };
    },

    fetchAnswer: (registration) => fetchAnswer(options, registration),

    async fetchResult(registration) {
      const answer = await fetchAnswer(options, registration);
      const { outcome } = answer;

      // With these two, `sc` is a filler and not the time of any sample.
      return outcome === 'pending' || outcome === 'redeemed' ? { outcome } : answer;
    },

    async requestTan({ token }, { secret } = {}) {
      return obtain('tan', { registrationToken: token }, { secret });
    },

    async sendDecoy() {
      await post(options, 'tan', { registrationToken: DECOY_TOKEN }, { fake: true });
    },
  };
}

async function fetchAnswer(
  options: AppClientOptions,
  { kind, token }: Registration,
): Promise<FetchedResult> {
  const fields = { registrationToken: token };
  const body = await post(options, 'testresult', fields, { on400: 'unknown-token' });
  const { result, sampledAt, labId } = readResultAnswer(body);
  const outcome = outcomeFor(kind, result);

  return { outcome, ...(sampledAt && { sampledAt }), ...(labId && { labId }) };
}

async function post(
  options: AppClientOptions,
  route: Route,
  fields: object,
  { fake = false, on400 = 'refused' }: { fake?: boolean; on400?: ClientFault } = {},
): Promise<string> {
  const answer = await request(options, `/version/v1/${route}`, {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      'cwa-fake': fake ? '1' : '0',
      'cwa-header-padding': randomText(LONGEST_ROUTE.length - route.length),
    },
    body: padded(fields, BODY_BYTES),
  });

  if (answer.status >= 300) throw refusalOf(answer, answer.status === 400 ? on400 : 'refused');
  return new TextDecoder().decode(answer.body);
}

function textField(body: string, name: string): string {
  const value = fieldsOf(body)[name];
  if (typeof value !== 'string') throw new ClientError('bad-answer', `The answer has no ${name}.`);

  return value;
}
