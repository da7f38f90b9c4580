import { Pencil, UserCheck } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Answered, Fault } from '#staff/0-requests/Fault.tsx';
import { Button } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { Checkbox } from '#ui/Choices.tsx';
import { Form } from '#ui/Form.tsx';
import { useTexts } from '#ui/texts.ts';
import { useAnswer } from '../../0-ground/api/queries.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { PersonFacts } from '../../1-parts/person/PersonFacts.tsx';
import { PersonFields } from '../../1-parts/person/PersonFields.tsx';
import { BookedConsent, ConsentFields } from './ConsentFields.tsx';
import { StandardNameFields } from './StandardNameFields.tsx';
import { TestFields } from './TestFields.tsx';
import type { Offer } from './useKitChoice.ts';
import { type BookingDetails, useRegistration } from './useRegistration.ts';

/** The form that starts a test, for someone who walks in or who is expected. */
export function Registering({ booking }: { booking?: BookingDetails }): ReactElement {
  const { site } = useWorkplace();
  const offer = useAnswer('GET /api/sites/:id/offer', { params: { id: site.id } });

  return (
    <Answered query={offer}>{(offered) => <TheForm offer={offered} booking={booking} />}</Answered>
  );
}

/** On a small screen, scrolling to the button would hide the details that it confirms. */
function focusInPlace(button: HTMLButtonElement | null): void {
  button?.focus({ preventScroll: true });
}

function TheForm({ offer, booking }: { offer: Offer; booking?: BookingDetails }): ReactElement {
  const t = useTexts('portal.registration');
  const registration = useRegistration(offer, booking);
  const { test, error } = registration;

  const [isChecked, setChecked] = useState(false);
  const [isEditing, setEditing] = useState(false);
  const booked = test.values.keepsConsent ? booking?.consent : undefined;

  return (
    <Form className="columns wide" onSubmit={registration.submit}>
      <div className="stack loose">
        <Card title={t('person')}>
          {booking && !isEditing ? (
            <>
              <PersonFacts person={booking.person} withName />
              <Button look="outlined" icon={Pencil} onClick={() => setEditing(true)}>
                {t('editPerson')}
              </Button>
            </>
          ) : (
            <PersonFields
              fields={registration.person}
              age={registration.age}
              error={error}
              autoFocus
            />
          )}
          {!booking && (
            <Checkbox
              label={t('identityChecked')}
              required
              value={isChecked}
              onChange={setChecked}
            />
          )}
        </Card>
        <Card title={t('test')}>
          <TestFields offer={offer} registration={registration} />
        </Card>
      </div>

      <Card title={t('consent')}>
        {booked ? (
          <BookedConsent consent={booked} onChange={() => test.change({ keepsConsent: false })} />
        ) : (
          <ConsentFields registration={registration} />
        )}
        <StandardNameFields registration={registration} />
        <Fault
          error={error ?? registration.consent.wording.error}
          wordings={['portal.registration.faults', 'visitors.consent.faults']}
        />

        {/* For a booking the button itself confirms the identity check, so that one tap does it. */}
        <Button
          type="submit"
          icon={booking && UserCheck}
          ref={booked && focusInPlace}
          busy={registration.isSaving}
        >
          {booking ? t('checkIn') : t('submit')}
        </Button>
      </Card>
    </Form>
  );
}
