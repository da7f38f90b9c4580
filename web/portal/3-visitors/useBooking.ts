import { ageOn } from '#protocol/lib/time.ts';
import { useLanguage } from '#ui/language.tsx';
import { readTypedBirthDate } from '#ui/typed-date.ts';
import { type Fields, useFields } from '#ui/useFields.ts';
import type { AnswerOf } from '../0-ground/api/call.ts';
import { type ConsentChoice, useConsentChoice } from '../1-parts/consent/useConsentChoice.ts';
import { fromTyped, type TypedPerson, toTyped } from '../1-parts/person/typed-person.ts';
import { type BookingRequest, useBookingRequest } from './useBookingRequest.ts';

export type BookingOffer = AnswerOf<'GET /api/booking/sites/:id'>;

interface Visit {
  kind: BookingOffer['kinds'][number]['kind'];
  at: string;
}

export interface Booking {
  visit: Fields<Visit>;
  person: Fields<TypedPerson>;
  consent: ConsentChoice;
  age: number | undefined;
  request: BookingRequest;
  submit(): void;
}

export function useBooking({ site, kinds }: BookingOffer): Booking {
  const request = useBookingRequest();
  const visit = useFields<Visit>({ kind: 'antigen', at: '' });
  const person = useFields(toTyped());
  const consent = useConsentChoice({
    organisation: site.organisationId,
    hasCertificates: kinds.some(
      ({ kind, certificate }) => certificate && kind === visit.values.kind,
    ),
    language: useLanguage().language,
  });

  function submit(): void {
    if (!consent.given) return;

    const who = { ...fromTyped(person.values), email: person.values.email };

    request.send({ ...visit.values, siteId: site.id, person: who, consent: consent.given });
  }

  const birthDate = readTypedBirthDate(person.values.birthDate);
  const today = new Date().toLocaleDateString('sv', { timeZone: site.timeZone });

  return {
    visit,
    person,
    consent,
    submit,
    age: birthDate ? ageOn(today, birthDate) : undefined,
    request,
  };
}
