import type { Clock } from '#platform/base/clock.ts';
import { HttpError } from '#platform/http/errors.ts';
import { type DigestSigner, encodeCertificate } from '#protocol/certificates/encode.ts';
import { readCertificate } from '#protocol/certificates/read.ts';
import { certificateState } from '#protocol/certificates/state.ts';
import type { TrustLists } from '#protocol/certificates/trust-lists.ts';
import {
  type Certificate,
  CertificateError,
  type HealthCertificate,
} from '#protocol/certificates/types.ts';
import { after, days } from '#protocol/lib/time.ts';
import { groupByPerson } from '#protocol/people/groups.ts';
import { withBlocking } from '#protocol/policy/blocking.ts';
import { evaluatePolicy } from '#protocol/policy/evaluate.ts';
import { GENUINE, type Policy, type RenewalAction } from '#protocol/policy/types.ts';
import type { ReissuingSettings } from './settings.ts';

export interface ReissuingPorts {
  trustLists(): Promise<TrustLists>;
  policy(): Promise<Policy>;
}

export interface Reissuing extends ReissuingPorts {
  settings: ReissuingSettings;
  clock: Clock;
  signer: DigestSigner;
}

/** Signs the first certificate anew, if the policy offers that to someone who holds all of them. */
export async function reissue(
  reissuing: Reissuing,
  action: RenewalAction,
  [first, ...others]: [string, ...string[]],
): Promise<string> {
  const { settings, clock, signer } = reissuing;
  const old = read(first, 0);
  const accompanying = others.map((text, index) => read(text, index + 1));
  const at = clock.now();

  await checkEligible(reissuing, action, { old, accompanying, at });

  // The id stays, so that a rule or revocation that names it for any signer still applies.
  const hcert = action === 'renew' ? recoded(old) : old.hcert;
  const expiresAt = after(at, days(settings.validDays));

  return encodeCertificate({ hcert, issuer: old.issuer, issuedAt: at, expiresAt }, signer);
}

async function checkEligible(
  reissuing: Reissuing,
  action: RenewalAction,
  { old, accompanying, at }: { old: Certificate; accompanying: Certificate[]; at: Date },
): Promise<void> {
  const [lists, policy] = await Promise.all([reissuing.trustLists(), reissuing.policy()]);

  const held = await Promise.all(
    [old, ...accompanying].map(async (certificate) => {
      const { state } = await certificateState(certificate, lists, at);

      return withBlocking(policy, { certificate, state }, { at });
    }),
  );

  // These hold whatever the policy says. A companion that fails them is no evidence.
  const genuine = held.filter(({ state }) => GENUINE.includes(state));
  const [person] = groupByPerson(genuine, ({ certificate }) => certificate.hcert);

  if (person?.[0].certificate !== old) {
    throw new HttpError(403, 'not-genuine', `The certificate is ${held[0]?.state}.`);
  }

  const renewal = policy.renewal?.filter((rule) => rule.action === action);
  const offer = evaluatePolicy({ ...policy, renewal }, person, { at }).renewal;
  const isOffered = offer?.requests.some((request) => request.certificate.certificate === old);

  if (!isOffered || old.type === 'test') throw notEligible(action);
}

/** A dose that followed a series of one is a booster, which 2 of 1 says and 2 of 2 does not. */
function recoded({ type, entry, hcert }: Certificate): HealthCertificate {
  if (type !== 'vaccination') throw notEligible('renew');

  return { ...hcert, v: [{ ...entry, sd: 1 }] };
}

function read(text: string, index: number): Certificate {
  try {
    return readCertificate(text);
  } catch (error) {
    if (!(error instanceof CertificateError)) throw error;

    const field = `certificates.${index}`;
    throw new HttpError(400, 'unreadable', `${field} cannot be read (${error.code}).`, [field]);
  }
}

function notEligible(action: RenewalAction): HttpError {
  return new HttpError(403, 'not-eligible', `The policy does not offer to ${action} it.`);
}
