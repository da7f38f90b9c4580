import { useState } from 'react';
import { useNavigate } from 'react-router';
import { transliterate } from '#protocol/certificates/transliterate.ts';
import { randomText } from '#protocol/lib/random.ts';
import { ageOn } from '#protocol/lib/time.ts';
import { hasCode } from '#staff/0-requests/request.ts';
import { readTypedDate } from '#ui/typed-date.ts';
import { type Fields, useFields } from '#ui/useFields.ts';
import type { AnswerOf } from '../../0-ground/api/call.ts';
import { useChange } from '../../0-ground/api/queries.ts';
import { dayAt, instantAt } from '../../0-ground/session/site-time.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { type ConsentChoice, useConsentChoice } from '../../1-parts/consent/useConsentChoice.ts';
import { fromTyped, type TypedPerson, toTyped } from '../../1-parts/person/typed-person.ts';
import { useScanning } from '../../1-parts/scanning/useScanning.ts';
import { type Kit, type KitChoice, type Offer, useKitChoice } from './useKitChoice.ts';

export type BookingDetails = AnswerOf<'GET /api/bookings/:id'>;

interface TestChoices {
  kind: Kit['kind'];
  reason: string;

  /** By the site's clock, for a late entry. */
  sampledAt: string;

  /** Whether the consent of an online booking stands. */
  keepsConsent: boolean;
}

type StandardName = Record<'givenName' | 'familyName', string>;

export interface Registration {
  person: Fields<TypedPerson>;
  test: Fields<TestChoices>;
  kit: KitChoice;
  consent: ConsentChoice;

  /** There when an EU certificate is wanted. It follows the name until staff edit it. */
  standardName: { values: StandardName; change(changes: Partial<StandardName>): void } | undefined;
  age: number | undefined;
  error: Error | null;
  isSaving: boolean;
  submit(): void;
}

/** The caller submits only once the identity check is confirmed. */
export function useRegistration(offer: Offer, booking: BookingDetails | undefined): Registration {
  const { site, session } = useWorkplace();
  const navigate = useNavigate();
  const register = useChange('POST /api/tests');
  const { prefill } = useScanning();

  // Stays the same when staff try again, so that a lost answer cannot register a person twice.
  const [id] = useState(() => randomText(20));

  const person = useFields(toTyped(booking?.person ?? prefill));
  const spelling = useFields<Partial<StandardName>>({});
  const test = useFields<TestChoices>({
    kind: (offer.rapidPcr && booking?.kind) || 'antigen',
    reason: (offer.reasons.find(({ id }) => id === booking?.reason) ?? offer.reasons[0])?.id ?? '',
    sampledAt: '',
    keepsConsent: booking?.consent !== undefined,
  });

  const { kind, reason, keepsConsent } = test.values;
  const sampledAt = instantAt(site, test.values.sampledAt);
  const day = dayAt(site, sampledAt);
  const booked = keepsConsent ? booking?.consent : undefined;

  const kit = useKitChoice(offer, {
    siteId: site.id,
    kind,
    day,
    certificate: booked?.certificate ?? false,
  });
  const consent = useConsentChoice({
    organisation: session.organisationId,
    hasCertificates: kit.listed?.certificate ?? false,
  });

  const standardName = (booked ? booked.certificate : consent.wantsCertificate)
    ? { ...spelling, values: { ...speltOut(person.values), ...spelling.values } }
    : undefined;

  function submit(): void {
    if (!booked && !consent.given) return;

    const body = {
      id,
      siteId: site.id,
      bookingId: booking?.id,
      kind,
      reason,
      sampledAt,
      kit: kit.chosen,
      person: fromTyped(person.values),
      identityChecked: true as const,
      consent: booked ? undefined : consent.given,
      standardName: standardName?.values,
    };

    register.mutate(
      { body },
      {
        onSettled(_answer, error) {
          if (hasCode(error, 'consent-needed')) test.change({ keepsConsent: false });
          if (error && !hasCode(error, 'test-exists')) return;

          kit.keep();
          navigate(`/tests/${id}`, { replace: true });
        },
      },
    );
  }

  const birthDate = readTypedDate(person.values.birthDate);

  return {
    person,
    test,
    kit,
    consent,
    standardName,
    submit,
    age: birthDate && ageOn(day, birthDate),
    error: register.error,
    isSaving: register.isPending,
  };
}

function speltOut({ givenName, familyName }: TypedPerson): StandardName {
  return { givenName: transliterate(givenName) ?? '', familyName: transliterate(familyName) ?? '' };
}
