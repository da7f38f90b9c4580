import './registering.css';
import { Pencil, UserCheck } from 'lucide-react';
import type { KeyboardEvent, ReactElement } from 'react';
import { fullName } from '#protocol/people/names.ts';
import { Answered, Fault } from '#staff/0-requests/Fault.tsx';
import { Button } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { Form } from '#ui/Form.tsx';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { useAnswer } from '../../0-ground/api/queries.ts';
import { type Draft, useDraft } from '../../0-ground/session/drafts.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { FormatLimits } from '../../1-parts/person/FormatLimits.tsx';
import { PersonFacts } from '../../1-parts/person/PersonFacts.tsx';
import { PersonFields } from '../../1-parts/person/PersonFields.tsx';
import { fromTyped } from '../../1-parts/person/typed-person.ts';
import { OpenTestWarning, UnansweredEntry } from '../../1-parts/record/OtherTests.tsx';
import { BookedConsent, ConsentFields } from './ConsentFields.tsx';
import { DoubtDialog } from './DoubtDialog.tsx';
import { StandardNameFields } from './StandardNameFields.tsx';
import { TestFields } from './TestFields.tsx';
import type { Offer } from './useKitChoice.ts';
import { type BookingDetails, type Registration, useRegistration } from './useRegistration.ts';

/** The form that starts a test, for someone who walks in or who is expected. */
export function Registering({ booking }: { booking?: BookingDetails }): ReactElement {
  const { site } = useWorkplace();
  const offer = useAnswer('GET /api/sites/:id/offer', { params: { id: site.id } });

  return (
    <Answered query={offer}>{(offered) => <TheForm offer={offered} booking={booking} />}</Answered>
  );
}

/** The button attests the identity check, so Enter in a field must not stand in for it. */
function holdBackEnter(event: KeyboardEvent): void {
  const { key, target } = event;
  const isField = target instanceof HTMLInputElement || target instanceof HTMLSelectElement;

  if (key === 'Enter' && isField) event.preventDefault();
}

interface FormProps {
  offer: Offer;
  booking?: BookingDetails;
}

function TheForm({ offer, booking }: FormProps): ReactElement {
  const t = useTexts('portal.registration');
  const registration = useRegistration(offer, booking);
  const { test, error, sending } = registration;

  const booked = test.values.keepsConsent ? booking?.consent : undefined;
  const person = fromTyped(registration.person.values);
  const isNamed = registration.age !== undefined && fullName(person) !== '';

  return (
    <div className="registering" onKeyDownCapture={holdBackEnter}>
      <Form className="columns wide" onSubmit={registration.submit}>
        <div className="stack">
          <PersonCard booking={booking} registration={registration} />
          <Card title={t('test')}>
            <TestFields offer={offer} registration={registration} />
          </Card>
        </div>

        <div className="stack">
          <Card title={t('consent')}>
            {booked ? (
              <BookedConsent
                consent={booked}
                onChange={() => test.change({ keepsConsent: false })}
              />
            ) : (
              <ConsentFields registration={registration} />
            )}
            <StandardNameFields registration={registration} />
          </Card>

          <div className="stack tight form-end">
            {sending.unanswered.map((id) => (
              <UnansweredEntry key={id} id={id} />
            ))}
            <FormatLimits
              typed={registration.person.values}
              app={(booked ?? registration.consent.values).app}
              certificate={registration.standardName !== undefined}
              error={error}
            />
            <OpenTestWarning
              person={isNamed ? person : undefined}
              except={[sending.id, ...sending.unanswered]}
            />
            <Fault
              error={error ?? registration.consent.wording.error}
              wordings={['portal.registration.faults', 'visitors.consent.faults']}
            />
            <Button type="submit" icon={UserCheck} busy={sending.isSaving}>
              {booked ? t('checkIn') : t('submit')}
            </Button>
          </div>
        </div>
      </Form>

      {sending.doubt && <DoubtDialog doubt={sending.doubt} sending={sending} />}
    </div>
  );
}

const IS_EDITING: Draft<boolean> = {};

function PersonCard(props: { booking?: BookingDetails; registration: Registration }): ReactElement {
  const t = useTexts('portal.registration');
  const { booking, registration } = props;
  const { person, age, error } = registration;
  const [isEditing, setEditing] = useDraft(IS_EDITING, false);

  return (
    <Card title={t('person')}>
      {booking && !isEditing ? (
        <PersonFacts person={{ ...booking.person, email: undefined }} withName />
      ) : (
        <PersonFields fields={person} age={age} error={error} autoFocus />
      )}

      {booking?.person.email && (
        <Message>
          <p>{t('askEmail')}</p>
          <p className="code booked-email">{booking.person.email}</p>
          {booking.source === 'online' && <p className="small">{t('changeEndsCode')}</p>}
        </Message>
      )}

      {booking && !isEditing && (
        <Button look="outlined" icon={Pencil} onClick={() => setEditing(true)}>
          {t('editPerson')}
        </Button>
      )}
    </Card>
  );
}
