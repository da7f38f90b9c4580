import { X509Certificate } from 'node:crypto';
import { jwtVerify } from 'jose';
import type { Jwk, Signer } from './signer.ts';

export interface Verdict {
  subject: string;

  /** `OK`, `NOK`, or `CHK` for a check by a person. The provider learns nothing else. */
  result: string;
}

/** A provider's calls to the validation service. */
export interface ValidationService {
  identityUrl: string;

  /** Goes into the provider's identity document, where wallets compare it with the allow list. */
  tlsKey: Jwk;

  /** Gives the URL to which the wallet sends its certificate. */
  openCheck(subject: string, check: object): Promise<string>;
  fetchVerdict(subject: string): Promise<Verdict | undefined>;
  readVerdict(token: string): Promise<Verdict>;
}

export async function connect(base: string, signer: Signer): Promise<ValidationService> {
  const identityUrl = `${base}/identity`;
  const identity = await fetch(identityUrl).catch(() => undefined);
  if (!identity?.ok) throw new Error(`No validation service answers at ${identityUrl}.`);

  const methods: { id: string; publicKeyJwk?: Jwk }[] = (await identity.json()).verificationMethod;

  function keyFor(role: string): Jwk {
    const key = methods.find(({ id }) => id.endsWith(role))?.publicKeyJwk;
    if (!key) throw new Error(`${identityUrl} has no ${role}.`);

    return key;
  }

  const [signedBy = ''] = keyFor('ValidationServiceSignKey-1').x5c;
  const { publicKey } = new X509Certificate(Buffer.from(signedBy, 'base64'));

  /** Each call carries a token for just that subject and URL. */
  async function call(route: string, subject: string, init?: RequestInit): Promise<Response> {
    const url = `${base}/${route}/${subject}`;
    const token = await signer.sign({ sub: subject, aud: url }, '1 minute');
    const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };

    return fetch(url, { ...init, headers });
  }

  async function readVerdict(token: string): Promise<Verdict> {
    const { payload } = await jwtVerify(token, publicKey, { issuer: base });

    return { subject: String(payload.sub), result: String(payload.result) };
  }

  return {
    identityUrl,
    tlsKey: keyFor('ValidationServiceKey-1'),
    readVerdict,

    async openCheck(subject, check) {
      const body = JSON.stringify({ ...check, keyType: 'EC' });
      const answer = await call('initialize', subject, { method: 'PUT', body });
      if (!answer.ok) throw new Error(`The validation service refused: ${await answer.text()}`);

      return (await answer.json()).aud;
    },

    async fetchVerdict(subject) {
      const answer = await call('status', subject);

      return answer.status === 200 ? readVerdict(await answer.text()) : undefined;
    },
  };
}
