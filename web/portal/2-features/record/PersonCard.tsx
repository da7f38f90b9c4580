import { Pencil } from 'lucide-react';
import type { ReactElement } from 'react';
import { Fault } from '#staff/0-requests/Fault.tsx';
import { Button } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { useChange } from '../../0-ground/api/queries.ts';
import { type Draft, useDraft, useDraftFields } from '../../0-ground/session/drafts.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { FormatLimits } from '../../1-parts/person/FormatLimits.tsx';
import { PersonFacts } from '../../1-parts/person/PersonFacts.tsx';
import { PersonFields } from '../../1-parts/person/PersonFields.tsx';
import { fromTyped, type TypedPerson, toTyped } from '../../1-parts/person/typed-person.ts';
import type { TestDetails } from '../../1-parts/record/useTests.ts';

const IS_CORRECTING: Draft<boolean> = {};
const PERSON: Draft<TypedPerson> = {};

export function PersonCard({ test }: { test: TestDetails }): ReactElement {
  const t = useTexts('portal.details');
  const { may } = useWorkplace();
  const [isCorrecting, setCorrecting] = useDraft(IS_CORRECTING, false);

  return (
    <Card title={t('person')}>
      <PersonFacts person={test.person} />
      {(may('desk') || may('admin')) && (
        <Button look="outlined" icon={Pencil} onClick={() => setCorrecting(true)}>
          {t('correctPerson')}
        </Button>
      )}
      {isCorrecting && <Correction test={test} onClose={() => setCorrecting(false)} />}
    </Card>
  );
}

function Correction({ test, onClose }: { test: TestDetails; onClose(): void }): ReactElement {
  const t = useTexts('portal.details');
  const fields = useDraftFields(PERSON, toTyped(test.person));
  const correct = useChange('PUT /api/tests/:id/person');

  const run = (): void =>
    correct.mutate(
      { params: { id: test.id }, body: { person: fromTyped(fields.values) } },
      { onSuccess: onClose },
    );

  return (
    <Dialog
      title={t('correctPerson')}
      onClose={onClose}
      confirm={{ label: t('saveDetails'), busy: correct.isPending, run }}
    >
      <PersonFields fields={fields} age={undefined} error={correct.error} />
      {test.usesApp && test.consent.app === 'personal' && (
        <Message>{test.latest ? t('nameStays') : t('nameMakesNewCode')}</Message>
      )}
      {test.usesApp && test.person.email && fields.values.email !== test.person.email && (
        <Message tone="warn">{t('emailMakesNewCode')}</Message>
      )}
      <FormatLimits
        typed={fields.values}
        app={test.usesApp && !test.latest ? test.consent.app : undefined}
        certificate={test.consent.certificate}
        error={correct.error}
      />
      <Fault
        error={correct.error}
        wordings={[
          'portal.details.faults',
          'portal.registration.faults',
          'visitors.consent.faults',
        ]}
      />
    </Dialog>
  );
}
