import { isSamePerson } from '../people/same-person.ts';
import { isEarlier, type Select } from './conditions.ts';
import { dateOf } from './dates.ts';
import type { Held, Policy, RenewalRule } from './types.ts';

export interface RenewalOffer<Item> extends Pick<RenewalRule, 'action' | 'title' | 'text'> {
  /** One request for each, oldest first. */
  requests: { certificate: Item; accompanying: Item[] }[];
}

/** The first of the policy's rules under which the person has something to renew. */
export function renewalOffer<Item extends Held>(
  policy: Policy,
  stored: readonly Item[],
  select: Select<Item>,
): RenewalOffer<Item> | undefined {
  for (const rule of policy.renewal ?? []) {
    const { action, title, text } = rule;

    const requests = select(rule.when)
      .toReversed()
      .map((item) => ({
        certificate: item,
        accompanying: companionsOf(item, rule, stored, select),
      }))
      .filter((request) => action === 'extend' || namesAgree(request));

    if (requests.length > 0) return { action, title, text, requests };
  }

  return undefined;
}

function companionsOf<Item extends Held>(
  item: Item,
  { accompanying = [] }: RenewalRule,
  stored: readonly Item[],
  select: Select<Item>,
): Item[] {
  const taken = accompanying.flatMap(({ take, count, of }) => {
    const earlier = select(of).filter((other) => isEarlier(other, item));
    if (take === 'first') return stored.filter((other) => earlier.includes(other)).slice(0, count);

    return earlier.filter(isFirstOfItsDate).slice(0, count).reverse();
  });

  return [...new Set(taken)];
}

function isFirstOfItsDate({ certificate }: Held, index: number, all: Held[]): boolean {
  return index === all.findIndex((other) => dateOf(other.certificate) === dateOf(certificate));
}

/** A recoding rests on the companions, so each must match by itself and not through a third name. */
function namesAgree({ certificate, accompanying }: RenewalOffer<Held>['requests'][0]): boolean {
  return accompanying.every((other) =>
    isSamePerson(other.certificate.hcert, certificate.certificate.hcert),
  );
}
