import type { ReactElement } from 'react';
import { Button } from '#ui/Button.tsx';
import { Facts } from '#ui/Card.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { useFormats } from '#ui/formats.ts';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { nameOf } from '../../1-parts/record/useTests.ts';
import { sharedContact } from './likeness.ts';
import type { Doubt, Sending } from './useSending.ts';

export function DoubtDialog({ doubt, sending }: { doubt: Doubt; sending: Sending }): ReactElement {
  const t = useTexts('portal.registration.doubt');
  const formats = useFormats();
  const { first, entry } = doubt;

  const isWalkIn = entry.bookingId === undefined;
  const contact = sharedContact(first.person, entry.person).join(', ');
  const who = ({ person }: Pick<Doubt['entry'], 'person'>): string =>
    `${nameOf({ person })}, ${formats.day(person.birthDate)}`;

  return (
    <Dialog title={t('title')} onClose={sending.dropDoubt}>
      <p>{t('lead')}</p>
      <Facts
        facts={[
          [t('first'), who(first)],
          [t('now'), who(entry)],
        ]}
      />
      {isWalkIn && contact && <Message tone="warn">{t('sharedContact', { contact })}</Message>}

      <Button look="outlined" onClick={() => sending.settle(doubt, 'same')}>
        {t('same')}
      </Button>
      {isWalkIn && (
        <Button look="outlined" onClick={() => sending.settle(doubt, 'other')}>
          {t('other')}
        </Button>
      )}
    </Dialog>
  );
}
