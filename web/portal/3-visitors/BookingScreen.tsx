import { CalendarX } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { useLocation } from 'react-router';
import { fullName } from '#protocol/people/names.ts';
import { Answered, Fault } from '#staff/0-requests/Fault.tsx';
import { Button, LinkButton } from '#ui/Button.tsx';
import { Card, Facts } from '#ui/Card.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { useFormats } from '#ui/formats.ts';
import { TrainingBanner } from '#ui/Masthead.tsx';
import { Message } from '#ui/Message.tsx';
import { QrCode } from '#ui/QrCode.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import type { AnswerOf } from '../0-ground/api/call.ts';
import { useChange, useOnce } from '../0-ground/api/queries.ts';
import { AppLinkCard } from './AppLinkCard.tsx';

/** The token is in the fragment, which no server or proxy gets to log. */
export function BookingScreen(): ReactElement {
  const t = useTexts('visitors.booking');
  const token = useLocation().hash.slice(1);
  const booking = useOnce('POST /api/booking/read', { body: { token } });

  return (
    <Screen title={t('yours')}>
      <Answered
        query={booking}
        wordings={{ 'unknown-booking': t('gone'), 'invalid-request': t('gone') }}
      >
        {(booked) => <Booked key={token} booking={booked} token={token} />}
      </Answered>
    </Screen>
  );
}

function Booked({
  booking,
  token,
}: {
  booking: AnswerOf<'POST /api/booking/read'>;
  token: string;
}): ReactElement {
  const t = useTexts('visitors.booking');
  const { site, person, code, link, isCheckedIn } = booking;
  const formats = useFormats(site.timeZone);
  const cancel = useChange('POST /api/booking/cancel', { doneIf: ['unknown-booking'] });
  const [isAsking, setAsking] = useState(false);

  if (cancel.isSuccess) {
    return (
      <>
        <Message tone="good">{t('cancelled')}</Message>
        <LinkButton to={`/book/${site.id}`}>{t('bookAgain')}</LinkButton>
      </>
    );
  }

  return (
    <>
      {site.training && <TrainingBanner />}
      <Message tone="good">{isCheckedIn ? t('checkedIn') : t('booked')}</Message>

      <Card title={formats.dateTime(booking.at)}>
        <Facts
          facts={[
            [t('name'), fullName(person)],
            [t('kind'), t(`kinds.${booking.kind}`)],
            [t('place'), `${site.organisationName}, ${site.name}, ${site.address}`],
            [t('phone'), site.phone],
          ]}
        />
      </Card>

      {!isCheckedIn && (
        <Card title={t('deskCode')}>
          <QrCode text={code} label={t('deskCode')} />
          <p className="centred code booking-code">{code}</p>
        </Card>
      )}
      {link && <AppLinkCard link={link} />}

      {!isCheckedIn && (
        <Button look="outlined" tone="neutral" icon={CalendarX} onClick={() => setAsking(true)}>
          {t('cancel')}
        </Button>
      )}
      {isAsking && (
        <Dialog
          title={t('cancel')}
          onClose={() => setAsking(false)}
          confirm={{
            label: t('reallyCancel'),
            tone: 'bad',
            busy: cancel.isPending,
            run: () => cancel.mutate({ body: { token } }),
          }}
        >
          <p>{t('cancelMeans')}</p>
          <Fault
            error={cancel.error}
            wordings={{ 'checked-in': t('checkedIn'), 'unknown-booking': t('gone') }}
          />
        </Dialog>
      )}
    </>
  );
}
