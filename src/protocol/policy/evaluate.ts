import { describeRule, type Rule } from '../certificates/rules.ts';
import { withBlocking } from './blocking.ts';
import { boosterRuleFor } from './boosters.ts';
import { type Moment, type Select, selectAmong } from './conditions.ts';
import { newestFirst } from './dates.ts';
import { type RenewalOffer, renewalOffer } from './renewal.ts';
import type { Admission, Condition, Held, Outcome, Policy, Wording } from './types.ts';

export interface PersonStatus<Item extends Held = Held> {
  /** Newest first, and in the state `blocked` where the policy says so. */
  certificates: Item[];
  admission: Admission | undefined;
  mostRelevant: Item | undefined;

  /** The current test that can be shown in place of a most relevant vaccination or recovery. */
  test: Item | undefined;
  vaccination: Outcome | undefined;

  /** From the policy, or else from a booster rule, which has no title. */
  notice: { id: string; title?: Wording; text: Wording } | undefined;
  renewal: RenewalOffer<Item> | undefined;
}

/**
 * Works out one person's status from their certificates, given in the order they were stored.
 *
 * @example
 * const { admission } = evaluatePolicy(policy, [{ certificate, state: 'valid' }], { at: new Date() });
 * console.log(admission?.badge); // "2G"
 */
export function evaluatePolicy<Item extends Held>(
  policy: Policy,
  held: readonly Item[],
  options: Moment & { boosterRules?: readonly Rule[] },
): PersonStatus<Item> {
  const stored = held.map((item) => withBlocking(policy, item, options));
  const certificates = newestFirst(stored);
  const select = selectAmong(policy, stored, options);

  const mostRelevant = firstOf(policy.mostRelevant, select) ?? certificates[0];
  const showsTest = mostRelevant?.certificate.type === 'test';

  return {
    certificates,
    admission: outcomeOf(policy.admission, select),
    mostRelevant,
    test: showsTest ? undefined : firstOf(policy.switch?.tests ?? [], select),
    vaccination: outcomeOf(policy.vaccination, select),
    notice:
      outcomeOf(policy.notices, select) ??
      asNotice(boosterRuleFor(select, options.boosterRules ?? [], options.at)),
    renewal: renewalOffer(policy, stored, select),
  };
}

function firstOf<Item>(conditions: Condition[], select: Select<Item>): Item | undefined {
  return conditions.flatMap((condition) => select(condition))[0];
}

function outcomeOf<Row extends Outcome>(
  rows: Row[] | undefined,
  select: Select<Held>,
): Row | undefined {
  return rows?.find(({ when }) => when === undefined || select(when).length > 0);
}

function asNotice(rule: Rule | undefined): PersonStatus['notice'] {
  if (!rule) return undefined;

  const [de, en, tr] = [
    describeRule(rule, 'de'),
    describeRule(rule, 'en'),
    describeRule(rule, 'tr'),
  ];
  return { id: rule.Identifier, text: { de, en, tr } };
}
