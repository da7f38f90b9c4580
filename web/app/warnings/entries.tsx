import { useQuery } from '@tanstack/react-query';
import { type FunctionComponent, lazy, type ReactElement, Suspense } from 'react';
import { Route } from 'react-router';
import { eventPayloadIn } from '#protocol/check-ins/prefix.ts';
import { seconds } from '#protocol/lib/time.ts';
import { LinkScreen } from '../scan/LinkScreen.tsx';
import { useCollection } from '../storage/collection.ts';
import { type StoredTest, tests } from '../tests/stored-test.ts';
import { useRiskUpdates } from './risk/useRiskUpdates.ts';

/** Where the rest of the app meets check-ins, risk, warnings and the diary. */

const core = () => import('./core.ts');
const events = () => import('./events/screens.ts');
const diary = () => import('./diary/screens.ts');

/** A component of a module that is loaded when it is first shown. */
function from<Name extends string, Props extends object = object>(
  load: () => Promise<Record<NoInfer<Name>, FunctionComponent<Props>>>,
  name: Name,
): (props: Props) => ReactElement {
  const Loaded: FunctionComponent<Props> = lazy<FunctionComponent<Props>>(async () => ({
    default: (await load())[name],
  }));

  return (props) => (
    <Suspense>
      <Loaded {...props} />
    </Suspense>
  );
}

const CheckInsScreen = from(core, 'CheckInsScreen');
const RiskScreen = from(core, 'RiskScreen');
const WarnScreen = from(core, 'WarnScreen');
const EventsScreen = from(events, 'EventsScreen');
const NewEventScreen = from(events, 'NewEventScreen');
const EventScreen = from(events, 'EventScreen');
const HostWarningScreen = from(events, 'HostWarningScreen');
const DiaryScreen = from(diary, 'DiaryScreen');
const DayScreen = from(diary, 'DayScreen');
const ContactsScreen = from(diary, 'ContactsScreen');

export const warningRoutes: ReactElement = (
  <>
    <Route path="e" element={<LinkScreen />} />
    <Route path="check-ins" element={<CheckInsScreen />} />
    <Route path="risk" element={<RiskScreen />} />
    <Route path="warn/:testId?" element={<WarnScreen />} />
    <Route path="events" element={<EventsScreen />} />
    <Route path="events/new" element={<NewEventScreen />} />
    <Route path="events/:id" element={<EventScreen />} />
    <Route path="events/:id/warn" element={<HostWarningScreen />} />
    <Route path="diary" element={<DiaryScreen />} />
    <Route path="diary/contacts" element={<ContactsScreen />} />
    <Route path="diary/:day" element={<DayScreen />} />
  </>
);

export const WarningTiles = from(core, 'WarningTiles');
export const WarnOthers = from<'WarnOthers', { test: StoredTest }>(core, 'WarnOthers');

export const ScannedEvent = from<'ScannedEvent', { text: string; onCancel(): void }>(
  core,
  'ScannedEvent',
);

export function isEventCode(text: string): boolean {
  return eventPayloadIn(text.trim()) !== undefined;
}

/** Fetches warnings, follows results, sends decoys and erases old risk data. Used once, at the top. */
export function useWarningsInBackground(): void {
  const { data: stored } = useCollection(tests);
  const results = stored?.map(({ id, outcome, testedAt, familyMember }) => [
    id,
    outcome,
    testedAt,
    familyMember === undefined,
  ]);

  useRiskUpdates();
  useQuery({
    queryKey: ['warnings-upkeep', results],
    queryFn: async () => (await core()).keepUp(),
    enabled: results !== undefined,
    refetchInterval: seconds(20),
    gcTime: 0,
  });
}
