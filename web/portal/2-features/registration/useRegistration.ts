import { AGE_OF_CONSENT, ageOn } from '#protocol/lib/time.ts';
import { fullName, standardNameOf } from '#protocol/people/names.ts';
import { hasCode } from '#staff/0-requests/request.ts';
import { readTypedBirthDate } from '#ui/typed-date.ts';
import type { Fields } from '#ui/useFields.ts';
import type { AnswerOf } from '../../0-ground/api/call.ts';
import { type Draft, useDraft, useDraftFields } from '../../0-ground/session/drafts.ts';
import { dayAt, instantAt } from '../../0-ground/session/site-time.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { type ConsentChoice, useConsentChoice } from '../../1-parts/consent/useConsentChoice.ts';
import { fromTyped, type TypedPerson, toTyped } from '../../1-parts/person/typed-person.ts';
import { useScanning } from '../../1-parts/scanning/useScanning.ts';
import { openLabelIfWanted } from './label-at-once.tsx';
import { type Kit, type KitChoice, type Offer, useKitChoice } from './useKitChoice.ts';
import { type Sending, useSending } from './useSending.ts';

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
  sending: Sending;
  submit(): void;
}

const PERSON: Draft<TypedPerson> = {};
const SPELLING: Draft<{ of: string; edits: Partial<StandardName> }> = {};
const TEST: Draft<TestChoices> = {};

/** The caller submits only once the identity check and the notice are confirmed. */
export function useRegistration(offer: Offer, booking: BookingDetails | undefined): Registration {
  const { site, session } = useWorkplace();
  const { prefill } = useScanning();

  const person = useDraftFields(PERSON, toTyped(booking?.person ?? prefill));
  const test = useDraftFields(TEST, {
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
    isNoticeOnButton: true,
  });

  const spelling = useSpelling(person.values);
  const standardName = (booked ? booked.certificate : consent.wantsCertificate)
    ? spelling
    : undefined;

  const birthDate = readTypedBirthDate(person.values.birthDate);
  const age = birthDate ? ageOn(day, birthDate) : undefined;

  // A guardian's field hides when an adult is typed over a child, and must not be sent unseen.
  const isAdult = age !== undefined && age >= AGE_OF_CONSENT;
  const given =
    consent.given && isAdult ? { ...consent.given, guardian: undefined } : consent.given;

  const sending = useSending({
    onRefused(error) {
      if (hasCode(error, 'consent-needed')) test.change({ keepsConsent: false });
    },

    onRegistered(id, { unanswered, isFirstTry }) {
      kit.keep();

      // The label's tab would hide what the next screen has to say about a lost answer.
      if (!booking && !isFirstTry && unanswered.length === 0) openLabelIfWanted(id);
    },
  });

  function submit(): void {
    if (!booked && !given) return;

    sending.send({
      siteId: site.id,
      bookingId: booking?.id,
      kind,
      reason,
      sampledAt,
      kit: kit.chosen,
      person: fromTyped(person.values),
      identityChecked: true,
      consent: booked ? undefined : given,
      standardName: standardName?.values,
    });
  }

  return {
    person,
    test,
    kit,
    consent,
    standardName,
    submit,
    age,
    error: sending.error,
    sending,
  };
}

/** What staff edit belongs to one name, and never passes to the next person in the same form. */
function useSpelling(person: TypedPerson): Registration['standardName'] {
  const [spelling, setSpelling] = useDraft(SPELLING, { of: '', edits: {} });
  const name = fullName(person);
  const edits = spelling.of === name ? spelling.edits : {};

  return {
    values: { ...standardNameOf(person), ...edits },
    change: (changes) => setSpelling({ of: name, edits: { ...edits, ...changes } }),
  };
}
