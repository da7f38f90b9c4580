import type { DoorRefusal } from '#protocol/certificates/door.ts';
import { readCertificate } from '#protocol/certificates/read.ts';
import { describeRule } from '#protocol/certificates/rules.ts';
import { checkForCountry } from '#protocol/certificates/travel.ts';
import type { TrustLists } from '#protocol/certificates/trust-lists.ts';
import type { Certificate } from '#protocol/certificates/types.ts';
import { checkAtDoorUnder } from '#protocol/policy/door.ts';
import type { Policy } from '#protocol/policy/types.ts';
import { hasHolder, hasType, type TicketConditions } from '#protocol/tickets/conditions.ts';
import { TECHNICAL_FAULTS, type TechnicalFault } from '#protocol/tickets/faults.ts';
import type { TicketVerdict } from '#protocol/tickets/tokens.ts';

type Finding = TicketVerdict['results'][number];

export interface Question {
  conditions: TicketConditions;

  /** When the certificate must hold, and until when it must last. */
  at: Date;
  until: Date;

  /** Whose rules apply, if any. */
  country: string | undefined;
}

export interface Knowledge {
  lists: TrustLists;
  policy: Policy;
  now: Date;
}

const AT_THE_DOOR: Record<DoorRefusal, TechnicalFault> = {
  unreadable: 'UNREADABLE',
  'not-authentic': 'SIGNATURE',
  expired: 'EXPIRED',
  revoked: 'REVOKED',
  'not-accepted': 'NO_PROOF',
};

/** A technical fault or the issuer's own objection is final. A destination's rule calls for a look. */
export async function judge(
  text: string,
  question: Question,
  { lists, policy, now }: Knowledge,
): Promise<TicketVerdict> {
  const door = await checkAtDoorUnder(policy, text, lists, { at: question.at });
  if (!door.valid) return refusal([AT_THE_DOOR[door.reason]]);

  const certificate = readCertificate(text);
  const faults = faultsOf(certificate, question, now);
  if (faults.length > 0) return refusal(faults);

  const results = await ruleFindings(certificate, question, lists);
  if (results.length === 0) return { result: 'OK', results };

  const isFinal = results.some(({ type, result }) => type === ISSUER && result === 'NOK');
  return { result: isFinal ? 'NOK' : 'CHK', results };
}

function faultsOf(
  certificate: Certificate,
  { conditions, until }: Question,
  now: Date,
): TechnicalFault[] {
  const checks: [TechnicalFault, boolean][] = [
    ['HOLDER', hasHolder(certificate.hcert, conditions)],
    ['TYPE', hasType(certificate, conditions)],
    ['EXPIRED', certificate.expiresAt > until && certificate.expiresAt > now],
  ];

  return checks.filter(([, holds]) => !holds).map(([fault]) => fault);
}

function refusal(faults: TechnicalFault[]): TicketVerdict {
  const results = faults.map((identifier) => ({
    identifier,
    result: 'NOK',
    type: 'Technical Check',
    details: TECHNICAL_FAULTS[identifier],
  }));

  return { result: 'NOK', results };
}

const ISSUER = 'Issuer Invalidation';

async function ruleFindings(
  certificate: Certificate,
  { country, at, conditions }: Question,
  lists: TrustLists,
): Promise<Finding[]> {
  if (!country) return [];

  const { rules } = await checkForCountry(certificate, lists, { country, at });
  const language = (conditions.lang ?? 'en').slice(0, 2).toLowerCase();

  return rules
    .filter(({ verdict }) => verdict !== 'passed')
    .map(({ rule, verdict }) => ({
      identifier: rule.Identifier,
      result: verdict === 'failed' ? 'NOK' : 'CHK',
      type: rule.Type === 'Invalidation' ? ISSUER : 'Destination Acceptance',
      details: describeRule(rule, language),
    }));
}
