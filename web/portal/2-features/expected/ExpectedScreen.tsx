import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { CalendarCheck, FileUp } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Answered } from '#staff/0-requests/Fault.tsx';
import { LinkButton } from '#ui/Button.tsx';
import { TextField } from '#ui/Field.tsx';
import { Empty } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { call } from '../../0-ground/api/call.ts';
import { dayAt } from '../../0-ground/session/site-time.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { BookingList } from '../../1-parts/record/BookingList.tsx';

const POLL_MS = 10_000;

export function ExpectedScreen(): ReactElement {
  const t = useTexts('portal.expected');
  const { site } = useWorkplace();
  const [day, setDay] = useState(() => dayAt(site));
  const [text, setText] = useState('');

  const input = { params: { id: site.id }, body: { day: day || dayAt(site), text } };
  const query = useQuery({
    queryKey: ['expected', input],
    queryFn: () => call('POST /api/sites/:id/expected', input, { background: true }),
    refetchInterval: POLL_MS,
    placeholderData: keepPreviousData,
  });

  const importList = (
    <LinkButton to="/lists" look="outlined" icon={FileUp}>
      {t('importList')}
    </LinkButton>
  );

  return (
    <Screen title={t('title')} lead={t('lead')} actions={importList}>
      <div className="columns">
        <TextField
          label={t('filter')}
          type="search"
          maxLength={200}
          value={text}
          onChange={setText}
        />
        <TextField label={t('day')} type="date" value={day} onChange={setDay} />
      </div>
      <Answered query={query}>
        {({ waiting, waitingCount, checkedInCount }) => (
          <div className="stack">
            <p className="muted" role="status">
              {t('counts', { count: waitingCount, done: checkedInCount })}{' '}
              {waitingCount > waiting.length && t('narrow', { count: waiting.length })}
            </p>
            {waiting.length > 0 ? (
              <BookingList bookings={waiting} />
            ) : (
              <Empty icon={CalendarCheck}>{t('nobody')}</Empty>
            )}
          </div>
        )}
      </Answered>
    </Screen>
  );
}
