import type { UseQueryResult } from '@tanstack/react-query';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { randomText } from '../../../src/protocol/lib/random.ts';
import { ageOn } from '../../../src/protocol/time.ts';
import { type Language, useLanguage } from '../../ui/language.tsx';
import { readTypedDate } from '../../ui/typed-date.ts';
import { type Fields, useFields } from '../../ui/useFields.ts';
import { type AnswerOf, type BodyOf, hasCode } from '../api/call.ts';
import { useAnswer, useChange } from '../api/queries.ts';
import { useWorkplace } from '../session/workplace.tsx';

type NewTest = BodyOf<'POST /api/tests'>;

/** The form's texts, in which an empty one stands for a detail that was not given. */
export type TypedPerson = Required<Record<keyof NewTest['person'], string>>;

export interface Choices {
  kind: NewTest['kind'];
  app: NewTest['consent']['app'] | undefined;
  language: Language;
  guardian: string;
  identityChecked: boolean;
  noticeHandedOver: boolean;
}

export interface Registration {
  person: Fields<TypedPerson>;
  choices: Fields<Choices>;
  wording: UseQueryResult<AnswerOf<'GET /api/wording/:language'>>;
  age: number | undefined;
  error: Error | null;
  isSaving: boolean;
  submit(): void;
}

const NOBODY: TypedPerson = {
  givenName: '',
  familyName: '',
  birthDate: '',
  sex: '',
  street: '',
  postcode: '',
  city: '',
  country: '',
  phone: '',
  email: '',
  note: '',
};

export function useRegistration(): Registration {
  const { site } = useWorkplace();
  const navigate = useNavigate();
  const register = useChange('POST /api/tests');

  // Stays the same when staff try again, so that a lost answer cannot register a person twice.
  const [id] = useState(() => randomText(20));

  const person = useFields(NOBODY);
  const choices = useFields<Choices>({
    kind: 'antigen',
    app: undefined,
    language: useLanguage().language,
    guardian: '',
    identityChecked: false,
    noticeHandedOver: false,
  });

  const { kind, app, language, guardian, identityChecked, noticeHandedOver } = choices.values;
  const wording = useAnswer('GET /api/wording/:language', { params: { language } });
  const birthDate = readTypedDate(person.values.birthDate);
  const today = new Date().toLocaleDateString('sv', { timeZone: site.timeZone });

  function submit(): void {
    if (!app || !identityChecked || !noticeHandedOver || !wording.data) return;

    const consent = {
      app,
      language,
      noticeHandedOver,
      wordingVersion: wording.data.version,
      guardian: guardian.trim() || undefined,
    };
    const entered = givenDetails({
      ...person.values,
      birthDate: birthDate ?? person.values.birthDate,
    });

    register.mutate(
      { body: { id, siteId: site.id, kind, person: entered, identityChecked, consent } },
      {
        onSettled(_answer, error) {
          if (!error || hasCode(error, 'test-exists')) navigate(`/tests/${id}`);
        },
      },
    );
  }

  return {
    person,
    choices,
    wording,
    age: birthDate && ageOn(today, birthDate),
    error: register.error,
    isSaving: register.isPending,
    submit,
  };
}

/** The back end judges the values. */
function givenDetails(typed: TypedPerson): NewTest['person'] {
  const given = Object.entries(typed).filter(([, value]) => value.trim() !== '');

  return Object.fromEntries(given) as NewTest['person'];
}
