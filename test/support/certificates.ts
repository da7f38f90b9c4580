import 'reflect-metadata';
import * as x509 from '@peculiar/x509';
import { encode } from 'cborg';
import { encodeClaims } from '#protocol/certificates/claims.ts';
import { ES256, encodeCose, PS256, signedBytes } from '#protocol/certificates/cose.ts';
import { readCertificate } from '#protocol/certificates/read.ts';
import { groupRevocations, revocationOf } from '#protocol/certificates/revocation.ts';
import { keyUsagesOf, kidOf } from '#protocol/certificates/signer-certificate.ts';
import { NO_TRUST_LISTS } from '#protocol/certificates/trust-lists.ts';
import { createUvci } from '#protocol/certificates/uvci.ts';
import { wrap } from '#protocol/certificates/wrapping.ts';
import { toBase64 } from '#protocol/lib/base64.ts';
import { after, before, days, hours } from '#protocol/lib/time.ts';

const ALGORITHMS = {
  ES256: { id: ES256, name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' },
  PS256: {
    id: PS256,
    name: 'RSA-PSS',
    hash: 'SHA-256',
    saltLength: 32,
    modulusLength: 2048,
    publicExponent: Uint8Array.of(1, 0, 1),
  },
};

const dayOf = (instant) => instant.toISOString().slice(0, 10);

/** A negative test of an hour ago, a second dose of 60 days ago, an infection of 40 days ago. */
const ENTRIES = {
  test: (at) => ({
    tt: 'LP217198-3',
    ma: '1468',
    sc: `${before(at, hours(1)).toISOString().slice(0, 19)}Z`,
    tr: '260415000',
    tc: 'Testzentrum am Markt',
  }),
  vaccination: (at) => ({
    vp: '1119349007',
    mp: 'EU/1/20/1528',
    ma: 'ORG-100030215',
    dn: 2,
    sd: 2,
    dt: dayOf(before(at, days(60))),
  }),
  recovery: (at) => ({
    fr: dayOf(before(at, days(40))),
    df: dayOf(before(at, days(12))),
    du: dayOf(after(at, days(140))),
  }),
};

/** The claims of a believable certificate, with dates around `at`. Nothing is validated. */
export function claimsOf(type, { at = new Date(), nam, dob, entry, hcert, ...claims } = {}) {
  const common = { tg: '840539006', co: 'DE', is: 'Musteramt', ci: createUvci('DE') };

  return {
    hcert: {
      ver: '1.3.0',
      nam: nam ?? { fn: 'Weißmüller', gn: 'Jörg', fnt: 'WEISSMUELLER', gnt: 'JOERG' },
      dob: dob ?? '1984-03-07',
      [type[0]]: [{ ...common, ...ENTRIES[type](at), ...entry }],
      ...hcert,
    },
    issuer: 'DE',
    issuedAt: at,
    expiresAt: after(at, days(type === 'test' ? 3 : 365)),
    ...claims,
  };
}

/** Some state's document signer. Without `types` it may sign anything. */
export async function createIssuer({
  types = [],
  usages = types.map((type) => keyUsagesOf(type)[0]),
  algorithm = 'ES256',
  notBefore = new Date('2020-01-01'),
  notAfter = new Date('2060-01-01'),
} = {}) {
  const { id, ...parameters } = ALGORITHMS[algorithm];
  const keys = await crypto.subtle.generateKey(parameters, true, ['sign', 'verify']);

  const signed = await x509.X509CertificateGenerator.createSelfSigned({
    name: 'C=DE, CN=Musteramt',
    notBefore,
    notAfter,
    keys,
    signingAlgorithm: parameters,
    extensions: usages.length > 0 ? [new x509.ExtendedKeyUsageExtension(usages)] : [],
  });

  const certificate = new Uint8Array(signed.rawData);
  const kid = kidOf(certificate);

  async function sign(payload) {
    const message = { protectedHeader: encode(new Map([[1, id]])), payload, kid };
    const signature = await crypto.subtle.sign(parameters, keys.privateKey, signedBytes(message));

    return wrap(encodeCose({ ...message, signature: new Uint8Array(signature) }));
  }

  return {
    certificate,
    kid,
    pem: `${signed.toString('pem')}\n`,
    sign,
    mint: (type, options) => sign(encodeClaims(claimsOf(type, options))),
    lists: (overrides) => ({
      ...NO_TRUST_LISTS,
      signers: [{ kid: toBase64(kid), certificate: toBase64(certificate) }],
      ...overrides,
    }),
  };
}

/** The `revocations` of trust lists that revoke these certificates. */
export function revocationsOf(...texts) {
  return groupRevocations(texts.map((text) => revocationOf(readCertificate(text).cose)));
}

/** A German acceptance rule that every certificate passes. */
export function rule(overrides) {
  return {
    Identifier: 'GR-DE-0001',
    Type: 'Acceptance',
    Country: 'DE',
    Version: '1.0.0',
    SchemaVersion: '1.0.0',
    Engine: 'CERTLOGIC',
    EngineVersion: '0.7.5',
    CertificateType: 'General',
    Description: [{ lang: 'en', desc: 'The certificate must name its holder.' }],
    ValidFrom: '2020-01-01T00:00:00Z',
    ValidTo: '2060-01-01T00:00:00Z',
    AffectedFields: ['nam'],
    Logic: { if: [{ var: 'payload.nam' }, true, false] },
    ...overrides,
  };
}
