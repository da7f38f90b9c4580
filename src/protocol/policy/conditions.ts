import { days, hours } from '../lib/time.ts';
import { ageInDays, dateOf, newestFirst } from './dates.ts';
import {
  type Condition,
  type Held,
  listOf,
  type OneOrMore,
  type Policy,
  type Range,
  type Tests,
} from './types.ts';

export interface Moment {
  at: Date;

  /** Where days begin, as an IANA name. Default: the device's zone. */
  timeZone?: string;
}

/** Gives those of a person's certificates that meet a condition, newest first. */
export type Select<Item> = (condition: Condition) => Item[];

/** Each condition is worked out once, so terms that build on each other cost no more than their size. */
export function selectAmong<Item extends Held>(
  policy: Policy,
  held: readonly Item[],
  moment: Moment,
): Select<Item> {
  const all = newestFirst(held);
  const known = new Map<Condition, Item[]>();

  function select(condition: Condition): Item[] {
    const found = known.get(condition) ?? search(condition);
    known.set(condition, found);

    return found;
  }

  function search(condition: Condition): Item[] {
    if (typeof condition !== 'string') {
      return all.filter(
        (item) => fitsAlone(condition, item, policy, moment) && fitsAmong(condition, item, select),
      );
    }

    const term = policy.terms[condition];
    return term === undefined ? [] : select(term);
  }

  return select;
}

function fitsAlone(tests: Tests, held: Held, { codes }: Policy, moment: Moment): boolean {
  const { certificate, state } = held;
  const shot = certificate.type === 'vaccination' ? certificate.entry : undefined;
  const test = certificate.type === 'test' ? certificate.entry : undefined;
  const now = moment.at.getTime();

  const isListed = (lists: OneOrMore<string> | undefined, code: string | undefined): boolean =>
    someOf(lists, (list) => code !== undefined && (codes[list] ?? []).includes(code));

  return (
    someOf(tests.type, (type) => type === certificate.type) &&
    someOf(tests.state, (wanted) => wanted === state) &&
    someOf(tests.issuer, (issuer) => issuer === certificate.issuer) &&
    someOf(tests.idContains, (part) => certificate.entry.ci.includes(part)) &&
    isListed(tests.product, shot?.mp) &&
    isListed(tests.testType, test?.tt) &&
    isListed(tests.testResult, test?.tr) &&
    isWithin(tests.dose, () => shot?.dn) &&
    isWithin(tests.series, () => shot?.sd) &&
    isWithin(tests.dosesBeyondSeries, () => shot && shot.dn - shot.sd) &&
    isWithin(tests.ageDays, () => ageInDays(certificate, moment.at, moment.timeZone)) &&
    isWithin(tests.ageHours, () => (now - dateOf(certificate)) / hours(1)) &&
    isWithin(tests.daysPastExpiry, () => (now - certificate.expiresAt.getTime()) / days(1))
  );
}

function fitsAmong<Item extends Held>(tests: Tests, item: Item, select: Select<Item>): boolean {
  const meets = (condition: Condition): boolean => select(condition).includes(item);

  return (
    listOf(tests.is).every(meets) &&
    someOf(tests.any, meets) &&
    someOf(tests.not, (condition) => !meets(condition)) &&
    someOf(tests.holds, (condition) => select(condition).length > 0) &&
    someOf(tests.newestOf, (condition) => select(condition)[0] === item) &&
    someOf(tests.earlier, (condition) => select(condition).some((it) => isEarlier(it, item))) &&
    someOf(tests.replacedBy, (condition) => select(condition).some((it) => replaces(it, item)))
  );
}

export function isEarlier(one: Held, other: Held): boolean {
  return dateOf(one.certificate) < dateOf(other.certificate);
}

function replaces({ certificate: one }: Held, { certificate: other }: Held): boolean {
  return one.type === other.type && dateOf(one) === dateOf(other) && one.issuedAt > other.issuedAt;
}

/** A test that the condition leaves out holds. */
function someOf<Value>(
  given: OneOrMore<Value> | undefined,
  holds: (value: Value) => boolean,
): boolean {
  return given === undefined || listOf(given).some(holds);
}

/** A certificate that lacks the measure, as a test lacks a dose, is in no range. */
function isWithin(range: Range | undefined, measure: () => number | undefined): boolean {
  if (range === undefined) return true;

  const value = measure() ?? Number.NaN;
  if (typeof range === 'number') return value === range;

  const { min = -Infinity, max = Infinity, below = Infinity } = range;
  return value >= min && value <= max && value < below;
}
