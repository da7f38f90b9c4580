import { useMutation } from '@tanstack/react-query';
import { UsersRound } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { type StoredTest, tests } from '#app/2-records/holdings/stored-test.ts';
import { Button } from '#ui/Button.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { OwnerFields } from './OwnerFields.tsx';

/** A code works once, so a test that was filed under the wrong person must be movable. */
export function ChangeOwner({ test }: { test: StoredTest }): ReactElement {
  const t = useTexts('app.owner');
  const [isAsking, setAsking] = useState(false);

  return (
    <>
      <Button look="quiet" icon={UsersRound} onClick={() => setAsking(true)}>
        {t('change')}
      </Button>
      {isAsking && <OwnerDialog test={test} onClose={() => setAsking(false)} />}
    </>
  );
}

function OwnerDialog({ test, onClose }: { test: StoredTest; onClose(): void }): ReactElement {
  const t = useTexts('app.owner');
  const frame = useTexts('app.frame');
  const [name, setName] = useState(test.familyMember);
  const saving = useMutation({
    mutationFn: () =>
      tests.update(test.id, (current) => ({ ...current, familyMember: name?.trim() })),
    onSuccess: onClose,
  });

  return (
    <Dialog
      title={t('change')}
      onClose={onClose}
      confirm={{ label: t('save'), run: saving.mutate }}
    >
      <OwnerFields test={test} value={name} onChange={setName} />
      {saving.isError && <Message tone="bad">{frame('noStorage')}</Message>}
    </Dialog>
  );
}
