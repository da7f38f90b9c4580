import { describe, expect, test } from 'vitest';
import { PROFILES } from '#services/policy/profiles/index.ts';
import { hasVectors, readVectors } from '../../../test/support/vectors.ts';
import { isBlocked } from '../certificates/rules.ts';
import { fromUnixSeconds } from '../lib/time.ts';
import { evaluatePolicy } from './evaluate.ts';
import { printPolicy } from './print.ts';
import { readPolicy } from './read.ts';

const TYPES = { v: 'vaccination', r: 'recovery', t: 'test' };

function heldOf({ id, validityState, cwt, hcert }, rules, at) {
  const [key, type] = Object.entries(TYPES).find(([letter]) => hcert[letter]);
  const [issuedAt, expiresAt] = [cwt.iat, cwt.exp].map(fromUnixSeconds);
  const certificate = { type, entry: hcert[key][0], hcert, issuer: cwt.iss, issuedAt, expiresAt };
  const given = validityState.toLowerCase().replace('_soon', '');

  return { id, certificate, state: isBlocked(certificate, rules, at) ? 'blocked' : given };
}

describe.skipIf(!hasVectors)("the original's wallet info", () => {
  const { cases = [], boosterRules } = hasVectors ? readVectors('wallet/wallet-info.json') : {};
  const ids = (items) => items.map(({ id }) => id);

  test('all cases are there', () => expect(cases).toHaveLength(44));

  test.each(cases)('$id', ({ profile, time, certificates, invalidationRules = [], expected }) => {
    const at = new Date(time);
    const held = certificates.map((given) => heldOf(given, invalidationRules, at));
    const policy = readPolicy(printPolicy(PROFILES[profile]));

    const status = evaluatePolicy(policy, held, { at, timeZone: 'UTC', boosterRules });
    const { action, requests = [] } = status.renewal ?? {};

    expect({
      admissionState: status.admission?.id,
      mostRelevantCertificate: status.mostRelevant.id,
      vaccinationState: status.vaccination.id,
      boosterRule: status.notice?.id ?? null,
      blocked: ids(status.certificates.filter(({ state }) => state === 'blocked')),
      reissuance: requests.map(({ certificate, accompanying }) => ({
        action,
        certificate: certificate.id,
        accompanying: ids(accompanying),
      })),
    }).toMatchObject(expected);
  });
});
