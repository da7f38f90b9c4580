import type { UseQueryResult } from '@tanstack/react-query';
import type { Language } from '#locales/languages.ts';
import { useLanguage } from '#ui/language.tsx';
import type { Fields } from '#ui/useFields.ts';
import type { AnswerOf, BodyOf } from '../../0-ground/api/call.ts';
import { useAnswer } from '../../0-ground/api/queries.ts';
import { type Draft, useDraftFields } from '../../0-ground/session/drafts.ts';

type Consent = NonNullable<BodyOf<'POST /api/tests'>['consent']>;

interface Choices {
  app: Consent['app'] | undefined;
  certificate: boolean;
  byMail: boolean;
  language: Language;
  guardian: string;
  noticeHandedOver: boolean;
}

export interface ConsentChoice extends Fields<Choices> {
  wording: UseQueryResult<AnswerOf<'GET /api/wording/:language'>>;

  /** Whether to ask about the EU certificate, and whether it is then wanted. */
  offersCertificate: boolean;
  wantsCertificate: boolean;

  /** Nothing until all has been said that must be. */
  given: Consent | undefined;
}

interface Circumstances {
  organisation: string;
  hasCertificates: boolean;

  /** Default: the one chosen in the form. */
  language?: Language;

  /** Where the form's button says that the notice was handed over, and no box does. */
  isNoticeOnButton?: boolean;
}

const CHOICES: Draft<Choices> = {};

/** Nothing is preselected (C3). */
export function useConsentChoice({
  organisation,
  hasCertificates,
  isNoticeOnButton,
  ...fixed
}: Circumstances): ConsentChoice {
  const fields = useDraftFields(CHOICES, {
    app: undefined,
    certificate: false,
    byMail: false,
    language: useLanguage().language,
    guardian: '',
    noticeHandedOver: false,
  });

  const { app, byMail, guardian } = fields.values;
  const noticeHandedOver = isNoticeOnButton || fields.values.noticeHandedOver;
  const language = fixed.language ?? fields.values.language;
  const wording = useAnswer('GET /api/organisations/:id/wording/:language', {
    params: { id: organisation, language },
  });

  const offersCertificate = hasCertificates && app !== undefined && app !== 'none';
  const certificate = offersCertificate && fields.values.certificate;

  const given =
    app && noticeHandedOver && wording.data
      ? {
          app,
          certificate,
          byMail,
          language,
          noticeHandedOver,
          wordingVersion: wording.data.version,
          guardian: guardian.trim() || undefined,
        }
      : undefined;

  return { ...fields, wording, offersCertificate, wantsCertificate: certificate, given };
}
