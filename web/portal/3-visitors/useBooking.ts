import { useState } from 'react';
import { useNavigate } from 'react-router';
import { randomText } from '#protocol/lib/random.ts';
import { ageOn } from '#protocol/lib/time.ts';
import { useLanguage } from '#ui/language.tsx';
import { readTypedDate } from '#ui/typed-date.ts';
import { type Fields, useFields } from '#ui/useFields.ts';
import type { AnswerOf } from '../0-ground/api/call.ts';
import { useChange } from '../0-ground/api/queries.ts';
import { type ConsentChoice, useConsentChoice } from '../1-parts/consent/useConsentChoice.ts';
import { fromTyped, type TypedPerson, toTyped } from '../1-parts/person/typed-person.ts';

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
  error: Error | null;
  isSaving: boolean;
  submit(): void;
}

export function useBooking({ site, kinds }: BookingOffer): Booking {
  const navigate = useNavigate();
  const book = useChange('POST /api/booking');

  // Stays the same when the person tries again, so that a lost answer cannot book twice.
  const [token] = useState(() => randomText(43));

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
    const body = { ...visit.values, token, siteId: site.id, person: who, consent: consent.given };

    book.mutate({ body }, { onSuccess: () => navigate(`/booking#${token}`) });
  }

  const birthDate = readTypedDate(person.values.birthDate);
  const today = new Date().toLocaleDateString('sv', { timeZone: site.timeZone });

  return {
    visit,
    person,
    consent,
    submit,
    age: birthDate && ageOn(today, birthDate),
    error: book.error,
    isSaving: book.isPending,
  };
}
