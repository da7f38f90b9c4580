import { importX509 } from 'jose';
import { fromBase64, toBase64 } from '#protocol/lib/base64.ts';
import { sha } from '#protocol/lib/sha.ts';
import type { AllowList } from '#protocol/tickets/allow-list.ts';
import type { TicketCode } from '#protocol/tickets/code.ts';
import type { TicketConditions } from '#protocol/tickets/conditions.ts';
import { NONCE_BYTES, sealCertificate, WALLET_KEY } from '#protocol/tickets/encryption.ts';
import { TicketError } from '#protocol/tickets/errors.ts';
import {
  type ProviderIdentity,
  type PublishedKey,
  pemOf,
  readProviderIdentity,
  readServiceIdentity,
} from '#protocol/tickets/identity.ts';
import {
  accessTokenOf,
  readResultToken,
  type TicketVerdict,
  verifyToken,
} from '#protocol/tickets/tokens.ts';
import { isSameOrigin, isSecureUrl } from '#protocol/tickets/urls.ts';
import { type ExchangeOptions, exchange } from './exchange.ts';

interface TicketOptions extends ExchangeOptions {
  allowList: AllowList;
  now?(): Date;
}

export interface TicketCheck {
  /** Who would check the certificate, as the allow list names them. */
  serviceName: string;

  /** After the first consent: tells the provider which booking this is, and learns what it asks. */
  requestConditions(): Promise<TicketRequest>;
}

export interface TicketRequest {
  conditions: TicketConditions;

  /** After the second consent: sends one `HC1:` text, encrypted for the validation service. Once. */
  submit(certificate: string): Promise<TicketVerdict>;
}

/**
 * The wallet's side of a ticket check. A provider that is not on the allow list is not contacted.
 *
 * @throws {TicketError | ClientError} here and from the later steps.
 * @example
 * const check = await startTicketCheck(readTicketCode(scannedText), { allowList });
 * const { conditions, submit } = await check.requestConditions();
 * const { result } = await submit(chosenText);
 */
export async function startTicketCheck(
  code: TicketCode,
  options: TicketOptions,
): Promise<TicketCheck> {
  const { serviceIdentity } = code;

  if (
    !options.allowList.providers.includes(sha(serviceIdentity)) ||
    !isSecureUrl(serviceIdentity)
  ) {
    throw new TicketError('unlisted-provider', 'The provider is not on the allow list.');
  }

  const { text } = await exchange(options, serviceIdentity, {});
  const provider = readProviderIdentity(text, options.allowList);

  return {
    serviceName: provider.service.name,
    requestConditions: () => requestConditions(code, provider, options),
  };
}

async function requestConditions(
  code: TicketCode,
  provider: ProviderIdentity,
  options: TicketOptions,
): Promise<TicketRequest> {
  const { now = () => new Date() } = options;
  const service = readServiceIdentity((await exchange(options, provider.service.url, {})).text);
  const serviceKey = await encryptionKeyOf(service.encryptionKey);

  const keys = await crypto.subtle.generateKey(WALLET_KEY, false, ['sign', 'verify']);
  const pubKey = toBase64(new Uint8Array(await crypto.subtle.exportKey('spki', keys.publicKey)));

  const asking = posting(code.token, { service: provider.service.id, pubKey });
  const { text: token, headers } = await exchange(options, provider.tokenUrl, asking);
  const access = accessTokenOf(await verifyToken(token, provider.signKeys, now()));

  if (!isSameOrigin(access.aud, provider.service.url)) {
    throw new TicketError('unlisted-service', 'The access token names another validation service.');
  }

  const nonce = fromBase64(headers.get('x-nonce') ?? '');
  if (nonce?.length !== NONCE_BYTES) {
    throw new TicketError('token', 'The access token came with no readable X-Nonce of 16 bytes.');
  }

  return {
    conditions: access.vc ?? {},

    async submit(certificate) {
      const secrets = { serviceKey, walletKey: keys.privateKey, nonce };
      const envelope = await sealCertificate(certificate, service.scheme, secrets);

      const sending = posting(token, { kid: service.encryptionKey.kid, ...envelope });
      const { text } = await exchange(options, access.aud, sending);

      return readResultToken(text, service.signKeys, { subject: access.sub, at: now() });
    },
  };
}

async function encryptionKeyOf(key: PublishedKey): Promise<CryptoKey> {
  try {
    return await importX509(pemOf(key), 'RSA-OAEP-256');
  } catch (cause) {
    throw new TicketError('identity', "The validation service's key is not RSA.", { cause });
  }
}

function posting(bearer: string, body: object): RequestInit {
  return {
    method: 'POST',
    headers: {
      authorization: `Bearer ${bearer}`,
      'x-version': '1.0.0',
      'content-type': 'application/json',
      accept: 'application/jwt',
    },
    body: JSON.stringify(body),
  };
}
