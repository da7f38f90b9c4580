import { useQuery } from '@tanstack/react-query';
import { useCollection } from '#app/0-storage/collection.ts';
import { useSurelyPast } from '#app/1-basics/server/useSurelyPast.ts';
import { type StoredTest, tests } from '#app/2-records/holdings/stored-test.ts';
import type { Feature } from '#app/3-slots/feature.ts';
import { from } from '#app/3-slots/lazy-part.tsx';
import { eventPayloadIn } from '#protocol/check-ins/prefix.ts';
import { seconds } from '#protocol/lib/time.ts';
import { useRiskUpdates } from './risk/useRiskUpdates.ts';

const core = () => import('./core.ts');
const events = () => import('./events/screens.ts');
const diary = () => import('./diary/screens.ts');

const WarnOthers = from<'WarnOthers', { test: StoredTest }>(core, 'WarnOthers');

/** Check-ins, risk, warning others, events and the diary. */
export const warnings: Feature = {
  routes: [
    { path: 'check-ins', tab: 'checkIns', Screen: from(core, 'CheckInsScreen') },
    { path: 'risk', tab: 'home', Screen: from(core, 'RiskScreen') },
    { path: 'warn/:testId?', tab: 'home', Screen: from(core, 'WarnScreen') },
    { path: 'events', tab: 'checkIns', Screen: from(events, 'EventsScreen') },
    { path: 'events/new', tab: 'checkIns', Screen: from(events, 'NewEventScreen') },
    { path: 'events/:id', tab: 'checkIns', Screen: from(events, 'EventScreen') },
    { path: 'events/:id/warn', tab: 'checkIns', Screen: from(events, 'HostWarningScreen') },
    { path: 'diary', tab: 'home', Screen: from(diary, 'DiaryScreen') },
    { path: 'diary/contacts', tab: 'home', Screen: from(diary, 'ContactsScreen') },
    { path: 'diary/:day', tab: 'home', Screen: from(diary, 'DayScreen') },
  ],
  codeKind: {
    recognises: (text) => eventPayloadIn(text.trim()) !== undefined,
    linkPaths: ['e'],
    label: (t) => t('kinds.event'),
    Screen: from<'ScannedEvent', { text: string; onCancel(): void }>(core, 'ScannedEvent'),
  },
  HomeCard: from(core, 'WarningTiles'),
  TestCard: ({ test }) => test.familyMember === undefined && <WarnOthers test={test} />,
  Background: Upkeep,
};

/** Fetches warnings, follows results, sends decoys and erases old risk data. */
function Upkeep(): null {
  const { data: stored } = useCollection(tests);
  const results = stored?.map(({ id, outcome, testedAt, familyMember }) => [
    id,
    outcome,
    testedAt,
    familyMember === undefined,
  ]);

  useRiskUpdates();
  useQuery({
    queryKey: ['warnings-upkeep', results, useSurelyPast()],
    queryFn: async () => (await core()).keepUp(),
    enabled: results !== undefined,
    refetchInterval: seconds(20),
    gcTime: 0,
  });

  return null;
}
