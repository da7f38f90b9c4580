import type { ReactElement } from 'react';
import { ageOn } from '#protocol/lib/time.ts';
import { Fault } from '#staff/0-requests/Fault.tsx';
import { Checkbox } from '#ui/Choices.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { useAnswer, useChange } from '../../0-ground/api/queries.ts';
import { dayAt } from '../../0-ground/session/site-time.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { ConsentChoices } from '../../1-parts/consent/ConsentChoices.tsx';
import { useConsentChoice } from '../../1-parts/consent/useConsentChoice.ts';
import { WordingLanguageSelect } from '../../1-parts/consent/WordingLanguage.tsx';
import { FormatLimits } from '../../1-parts/person/FormatLimits.tsx';
import { toTyped } from '../../1-parts/person/typed-person.ts';
import type { TestDetails } from '../../1-parts/record/useTests.ts';

/** The person chooses anew, so nothing of their last choice is preselected (C3). */
export function ChangeConsent({
  test,
  onClose,
}: {
  test: TestDetails;
  onClose(): void;
}): ReactElement {
  const t = useTexts('portal.details');
  const question = useTexts('portal.registration')('app');
  const save = useChange('PUT /api/tests/:id/consent');

  const offer = useAnswer('GET /api/sites/:id/offer', { params: { id: test.site.id } }).data;
  const kits = [...(offer?.kits ?? []), ...(offer?.otherKits ?? [])];

  const consent = useConsentChoice({
    organisation: useWorkplace().session.organisationId,
    hasCertificates: kits.some(({ code, certificate }) => certificate && code === test.kit?.code),
  });

  const { app } = consent.values;
  const age = ageOn(dayAt(test.site, test.sampledAt), test.person.birthDate);

  function run(): void {
    if (!consent.given) return;

    const body = { consent: consent.given };
    save.mutate({ params: { id: test.id }, body }, { onSuccess: onClose });
  }

  return (
    <Dialog
      title={t('changeConsent')}
      onClose={onClose}
      confirm={{ label: t('recordConsent'), busy: save.isPending, run }}
    >
      <WordingLanguageSelect {...consent.bind('language')} />
      <ConsentChoices voice="attested" error={save.error} {...{ question, consent, age }} />
      <FormatLimits
        typed={toTyped(test.person)}
        app={app}
        certificate={consent.wantsCertificate}
        error={save.error}
      />
      <Checkbox label={t('hasNotice')} required {...consent.bind('noticeHandedOver')} />
      {test.usesApp && app && <Message>{t('choiceEndsCode')}</Message>}
      <Fault
        error={save.error ?? consent.wording.error}
        wordings={[
          'portal.details.faults',
          'visitors.consent.faults',
          'portal.registration.faults',
        ]}
      />
    </Dialog>
  );
}
