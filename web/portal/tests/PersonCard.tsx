import { Pencil } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Button } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { useTexts } from '#ui/language.tsx';
import { Message } from '#ui/Message.tsx';
import { useFields } from '#ui/useFields.ts';
import { Fault } from '../api/Fault.tsx';
import { useChange } from '../api/queries.ts';
import { PersonFields } from '../registration/PersonFields.tsx';
import { fromTyped, toTyped } from '../registration/typed-person.ts';
import { useWorkplace } from '../session/workplace.tsx';
import { detailTexts } from './detail-texts.ts';
import { PersonFacts } from './PersonFacts.tsx';
import type { TestDetails } from './useTests.ts';

export function PersonCard({ test }: { test: TestDetails }): ReactElement {
  const t = useTexts(detailTexts);
  const { may } = useWorkplace();
  const [isCorrecting, setCorrecting] = useState(false);

  return (
    <Card title={t.person}>
      <PersonFacts person={test.person} />
      {(may('desk') || may('admin')) && (
        <Button look="outlined" icon={Pencil} onClick={() => setCorrecting(true)}>
          {t.correctPerson}
        </Button>
      )}
      {isCorrecting && <Correction test={test} onClose={() => setCorrecting(false)} />}
    </Card>
  );
}

function Correction({ test, onClose }: { test: TestDetails; onClose(): void }): ReactElement {
  const t = useTexts(detailTexts);
  const fields = useFields(toTyped(test.person));
  const correct = useChange('PUT /api/tests/:id/person');

  const run = (): void =>
    correct.mutate(
      { params: { id: test.id }, body: { person: fromTyped(fields.values) } },
      { onSuccess: onClose },
    );

  return (
    <Dialog
      title={t.correctPerson}
      onClose={onClose}
      confirm={{ label: t.saveDetails, busy: correct.isPending, run }}
    >
      <PersonFields fields={fields} age={undefined} error={correct.error} />
      {test.usesApp && test.consent.app === 'personal' && (
        <Message>{test.latest ? t.nameStays : t.nameMakesNewCode}</Message>
      )}
      <Fault error={correct.error} wordings={t.faults} />
    </Dialog>
  );
}
