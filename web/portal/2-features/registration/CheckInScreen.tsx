import { CalendarX } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Navigate, useNavigate, useParams } from 'react-router';
import { Answered, Fault } from '#staff/0-requests/Fault.tsx';
import { Button } from '#ui/Button.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { useFormats } from '#ui/formats.ts';
import { Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { useChange, useOnce } from '../../0-ground/api/queries.ts';
import { dayAt } from '../../0-ground/session/site-time.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { nameOf } from '../../1-parts/record/useTests.ts';
import { Registering } from './Registering.tsx';
import type { BookingDetails } from './useRegistration.ts';

export function CheckInScreen(): ReactElement {
  const t = useTexts('portal.checkIn');
  const query = useOnce('GET /api/bookings/:id', { params: { id: useParams().id ?? '' } });
  const { data } = query;

  if (data?.testId) return <Navigate to={`/tests/${data.testId}`} replace />;

  return (
    <Screen
      title={data ? nameOf(data) : t('checkIn')}
      tabTitle={t('checkIn')}
      actions={data && <Cancel booking={data} />}
    >
      <Answered query={query} wordings="portal.checkIn.faults">
        {(booking) => (
          <>
            <Appointment booking={booking} />
            <Registering booking={booking} />
          </>
        )}
      </Answered>
    </Screen>
  );
}

/** Someone who comes on another day or to another site can still be tested. */
function Appointment({ booking: { site, at, source } }: { booking: BookingDetails }): ReactElement {
  const t = useTexts('portal.checkIn');
  const formats = useFormats(site.timeZone);

  const isHere = useWorkplace().site.id === site.id && dayAt(site, at) === dayAt(site);
  const when = source === 'online' ? formats.dateTime(at) : formats.day(dayAt(site, at));

  return (
    <Message tone={isHere ? 'brand' : 'warn'}>
      {t('expected', { when, site: site.name })} {!isHere && t('elsewhere')}
    </Message>
  );
}

function Cancel({ booking }: { booking: BookingDetails }): ReactElement {
  const t = useTexts('portal.checkIn');
  const navigate = useNavigate();
  const cancel = useChange('DELETE /api/bookings/:id', { doneIf: ['unknown-booking'] });
  const [isAsking, setAsking] = useState(false);

  const run = (): void =>
    cancel.mutate({ params: { id: booking.id } }, { onSuccess: () => navigate('/expected') });

  return (
    <>
      <Button look="quiet" tone="neutral" icon={CalendarX} onClick={() => setAsking(true)}>
        {t('cancel')}
      </Button>
      {isAsking && (
        <Dialog
          title={t('cancel')}
          onClose={() => setAsking(false)}
          confirm={{ label: t('remove'), tone: 'bad', busy: cancel.isPending, run }}
        >
          <p>{t('cancelMeans', { name: nameOf(booking) })}</p>
          <Fault error={cancel.error} wordings="portal.checkIn.faults" />
        </Dialog>
      )}
    </>
  );
}
