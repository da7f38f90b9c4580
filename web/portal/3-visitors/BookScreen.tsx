import { CalendarCheck, CalendarX } from 'lucide-react';
import type { ReactElement } from 'react';
import { useParams } from 'react-router';
import { Answered, Fault } from '#staff/0-requests/Fault.tsx';
import { Button } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { Checkbox, OneOf } from '#ui/Choices.tsx';
import { Form } from '#ui/Form.tsx';
import { TrainingBanner } from '#ui/Masthead.tsx';
import { Empty } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { useAnswer } from '../0-ground/api/queries.ts';
import { ConsentChoices } from '../1-parts/consent/ConsentChoices.tsx';
import { FormatLimits } from '../1-parts/person/FormatLimits.tsx';
import { PersonFields } from '../1-parts/person/PersonFields.tsx';
import { ClashDialog } from './ClashDialog.tsx';
import { SlotChoice } from './SlotChoice.tsx';
import { type BookingOffer, useBooking } from './useBooking.ts';

const POLL_MS = 30_000;

export function BookScreen(): ReactElement {
  const t = useTexts('visitors.booking');
  const params = { id: useParams().siteId ?? '' };
  const offer = useAnswer('GET /api/booking/sites/:id', { params }, { every: POLL_MS });

  const site = offer.data?.site;
  const lead = site && `${site.organisationName}, ${site.name}, ${site.address}`;

  return (
    <Screen title={t('title')} lead={lead}>
      {site?.training && <TrainingBanner />}
      <Answered
        query={offer}
        wordings={{ 'unknown-site': t('noSite'), 'invalid-request': t('noSite') }}
      >
        {(offered) => <BookingForm offer={offered} />}
      </Answered>
    </Screen>
  );
}

function BookingForm({ offer }: { offer: BookingOffer }): ReactElement {
  const t = useTexts('visitors.booking');
  const { visit, person, consent, age, request, submit } = useBooking(offer);
  const { error, isSaving, clash, unansweredAt } = request;

  const slots = offer.slots.map(({ at, isFree }) => ({
    at,
    isFree: isFree || at === unansweredAt,
  }));
  if (!slots.some(({ isFree }) => isFree)) return <Empty icon={CalendarX}>{t('full')}</Empty>;

  const kinds = offer.kinds.map(({ kind }) => ({ value: kind, label: t(`kinds.${kind}`) }));
  const notice = consent.wording.data?.notice;

  return (
    <Form className="stack loose" onSubmit={submit}>
      <Card title={t('when')}>
        {kinds.length > 1 && (
          <OneOf label={t('kind')} options={kinds} inline {...visit.bind('kind')} />
        )}
        <SlotChoice offer={{ ...offer, slots }} {...visit.bind('at')} />
      </Card>

      <Card title={t('who')}>
        <p className="muted">{t('asOnId')}</p>
        <PersonFields fields={person} age={age} error={error} isOwn />
      </Card>

      <Card title={t('result')}>
        <ConsentChoices question={t('how')} voice="firstPerson" {...{ consent, age, error }} />
        <FormatLimits
          typed={person.values}
          app={consent.values.app}
          certificate={consent.wantsCertificate}
          error={error}
        />
        <details>
          <summary>{notice?.title ?? t('notice')}</summary>
          <div className="stack">
            {notice?.sections.map(({ heading, text }) => (
              <div key={heading}>
                <h3>{heading}</h3>
                <p>{text}</p>
              </div>
            ))}
          </div>
        </details>
        <Checkbox label={t('noticeRead')} required {...consent.bind('noticeHandedOver')} />
      </Card>

      <Fault
        error={error ?? consent.wording.error}
        wordings={['visitors.booking.faults', 'visitors.consent.faults']}
      />
      <Button type="submit" icon={CalendarCheck} busy={isSaving}>
        {t('book')}
      </Button>
      {clash && <ClashDialog clash={clash} request={request} />}
    </Form>
  );
}
