import { useCollection } from '#app/0-storage/collection.ts';
import { clock } from '#app/1-basics/time/clock.ts';
import { LANGUAGES } from '#locales/languages.ts';
import { DEFAULT_RISK_SETTINGS } from '#protocol/risk/index.ts';
import { useLanguage } from '#ui/language.tsx';
import { updates } from '../records/last-update.ts';
import { checkIns, isExpired, RISK_DATA_DAYS } from '../records/stored-check-in.ts';
import { assess } from '../risk/assess.ts';
import { type DiaryDay, daysOf } from './days.ts';
import { notedTests } from './noted-tests.ts';
import { type Contact, contacts, entries } from './stored-diary.ts';

export interface Diary {
  days: DiaryDay[];
  contacts: Contact[];
}

export function useDiary(): { diary?: Diary; isError: boolean } {
  const known = useCollection(contacts);
  const met = useCollection(entries);
  const tests = useCollection(notedTests);
  const stays = useCollection(checkIns);
  const update = useCollection(updates);

  if (!known.data || !met.data || !tests.data || !stays.data || !update.data) {
    return { isError: [known, met, tests, stays, update].some(({ isError }) => isError) };
  }

  // A day stays marked for as long as its check-ins are kept, after it has ceased to count.
  const settings = update.data[0]?.settings ?? DEFAULT_RISK_SETTINGS;
  const now = clock.now();
  const recent = stays.data.filter(({ end }) => !isExpired(end, now));
  const risk = assess(recent, { ...settings, maxAgeDays: RISK_DATA_DAYS }, now);

  const records = {
    contacts: known.data,
    entries: met.data,
    tests: tests.data,
    checkIns: recent,
    riskDays: risk.days,
  };

  return { diary: { days: daysOf(records, now), contacts: known.data }, isError: false };
}

/** Names a day as people recall it: "Monday 21 December". */
export function useDayName(): (day: DiaryDay) => string {
  const { language } = useLanguage();

  return ({ day, isRecent }) =>
    new Date(`${day}T12:00`).toLocaleDateString(LANGUAGES[language].locale, {
      weekday: 'long',
      day: 'numeric',
      month: 'long',
      year: isRecent ? undefined : 'numeric',
    });
}
