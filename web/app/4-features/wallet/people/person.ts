import { type Held, isUnverifiable } from '#app/2-records/certificates/held.ts';
import { nameOf } from '#app/2-records/certificates/names.ts';
import type { Holder, PersonStatus, Policy, Rule } from '#protocol/index.ts';
import { type Group, groupByPerson } from '#protocol/people/groups.ts';
import { isSamePerson } from '#protocol/people/same-person.ts';
import { evaluatePolicy } from '#protocol/policy/evaluate.ts';

/** Until the first download: the newest certificate, and no status. */
const NO_POLICY: Policy = { format: 1, name: '', codes: {}, terms: {}, mostRelevant: [] };

export interface Person extends PersonStatus<Held> {
  /** That of their first certificate. The id of any other leads to them too. */
  id: string;
  mostRelevant: Held;

  /** As the certificate that they show spells it. */
  holder: Holder;
  isOwner: boolean;
  hasUnreadNotice: boolean;
}

export interface Knowledge {
  at: Date;
  policy: Policy | undefined;
  boosterRules: Rule[] | undefined;
  owner: Holder | undefined;
  readNotices: { id: string; notice: string }[];
}

/** The owner first, then the others by name. */
export function peopleIn(wallet: Held[], knowledge: Knowledge): Person[] {
  const { owner } = knowledge;
  const stored = wallet.toSorted((a, b) => a.addedAt - b.addedAt);
  const groups = groupByPerson(stored, ({ certificate }) => certificate.hcert);

  const own = groups.find((group) =>
    group.some(({ certificate }) => owner && isSamePerson(owner, certificate.hcert)),
  );

  return groups
    .map((group) => ({ ...personOf(group, knowledge), isOwner: group === own }))
    .sort(
      (a, b) =>
        Number(b.isOwner) - Number(a.isOwner) || nameOf(a.holder).localeCompare(nameOf(b.holder)),
    );
}

function personOf(group: Group<Held>, knowledge: Knowledge): Omit<Person, 'isOwner'> {
  const { at, policy = NO_POLICY, boosterRules, readNotices } = knowledge;

  // A policy need not ask for a certificate's state, so it never sees these.
  const counted = group.filter((held) => !isUnverifiable(held));
  const status = evaluatePolicy(policy, counted, { at, boosterRules });
  const { notice, mostRelevant = group[0] } = status;

  const isRead = readNotices.some(
    (read) => read.notice === notice?.id && group.some(({ id }) => id === read.id),
  );

  return {
    ...status,
    certificates: [...status.certificates, ...group.filter(isUnverifiable)],
    id: group[0].id,
    mostRelevant,
    holder: mostRelevant.certificate.hcert,
    hasUnreadNotice: notice !== undefined && !isRead,
  };
}
