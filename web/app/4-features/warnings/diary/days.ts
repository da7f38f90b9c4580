import { lastDays, localDayOf } from '#app/1-basics/time/local-time.ts';
import type { RiskLevel } from '#protocol/risk/index.ts';
import { RISK_DATA_DAYS, type StoredCheckIn } from '../records/stored-check-in.ts';
import type { NotedTest } from './noted-tests.ts';
import type { Contact, Entry } from './stored-diary.ts';

export interface DiaryRecords {
  contacts: Contact[];
  entries: Entry[];
  tests: NotedTest[];
  checkIns: StoredCheckIn[];
  riskDays: Map<string, RiskLevel>;
}

export interface DiaryDay {
  day: string;

  /** Whether it is today, or one of the 14 days before. */
  isRecent: boolean;
  risk: RiskLevel | undefined;
  tests: NotedTest[];
  met: (Entry & { contact: Contact })[];
  visits: StoredCheckIn[];
}

/** Every recent day, and each older one that has something, newest first. */
export function daysOf(records: DiaryRecords, now: number): DiaryDay[] {
  const recent = lastDays(RISK_DATA_DAYS + 1, now);
  const days = new Map(recent.map((day) => [day, emptyDay(day, true)]));
  const contacts = new Map(records.contacts.map((contact) => [contact.id, contact]));

  function on(day: string): DiaryDay {
    const found = days.get(day) ?? emptyDay(day, false);

    days.set(day, found);
    return found;
  }

  for (const [day, level] of records.riskDays) on(day).risk = level;
  for (const test of records.tests) on(localDayOf(test.testedAt)).tests.push(test);

  for (const entry of records.entries) {
    const contact = contacts.get(entry.contactId);
    if (contact) on(entry.day).met.push({ ...entry, contact });
  }

  for (const checkIn of records.checkIns.filter(({ inDiary }) => inDiary)) {
    const visit = { ...checkIn, end: Math.min(checkIn.end, now) };

    // The longest stay touches three days.
    const moments = [visit.start, (visit.start + visit.end) / 2, visit.end];
    for (const day of new Set(moments.map(localDayOf))) on(day).visits.push(visit);
  }

  for (const { met, visits, tests } of days.values()) {
    met.sort((a, b) => byKindAndName(a.contact, b.contact));
    visits.sort((a, b) => a.start - b.start);
    tests.sort((a, b) => a.testedAt - b.testedAt);
  }

  return [...days.values()].sort((a, b) => b.day.localeCompare(a.day));
}

export function isBlank({ risk, tests, met, visits }: DiaryDay): boolean {
  return !risk && tests.length + met.length + visits.length === 0;
}

export function byKindAndName(a: Contact, b: Contact): number {
  return a.kind.localeCompare(b.kind) || a.name.localeCompare(b.name);
}

function emptyDay(day: string, isRecent: boolean): DiaryDay {
  return { day, isRecent, risk: undefined, tests: [], met: [], visits: [] };
}
