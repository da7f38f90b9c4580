import { Pencil, Plus, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { useCollection } from '#app/0-storage/collection.ts';
import { Button, LinkButton } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { SavingDialog } from '../controls/SavingDialog.tsx';
import { Unloaded } from '../controls/Unloaded.tsx';
import { ContactDialog } from './ContactDialog.tsx';
import { byKindAndName } from './days.ts';
import { type Contact, type ContactKind, contacts, removeContact } from './stored-diary.ts';

export function ContactsScreen(): ReactElement {
  const t = useTexts('app.diary');
  const [adding, setAdding] = useState<ContactKind>();
  const { data: stored, isError } = useCollection(contacts);
  if (!stored) return <Unloaded isError={isError} />;

  return (
    <Screen title={t('contacts')}>
      {(['person', 'place'] as const).map((kind) => (
        <Card key={kind} title={t(`kinds.${kind}.all`)}>
          {stored
            .filter((contact) => contact.kind === kind)
            .sort(byKindAndName)
            .map((contact) => (
              <ContactLine key={contact.id} contact={contact} />
            ))}
          <Button look="outlined" icon={Plus} onClick={() => setAdding(kind)}>
            {t(`kinds.${kind}.add`)}
          </Button>
        </Card>
      ))}

      <LinkButton to="/diary">{t('done')}</LinkButton>
      {adding && <ContactDialog kind={adding} onClose={() => setAdding(undefined)} />}
    </Screen>
  );
}

function ContactLine({ contact }: { contact: Contact }): ReactElement {
  const { id, kind, name, phone, email } = contact;
  const t = useTexts('app.diary');
  const [dialog, setDialog] = useState<'edit' | 'remove'>();
  const close = (): void => setDialog(undefined);

  return (
    <div className="diary-line">
      <div>
        <strong>{name}</strong>
        <div className="muted small">{phone}</div>
        <div className="muted small">{email}</div>
      </div>
      <Button
        look="quiet"
        icon={Pencil}
        aria-label={t('edit', { name })}
        onClick={() => setDialog('edit')}
      />
      <Button
        look="quiet"
        tone="neutral"
        icon={Trash2}
        aria-label={t('remove', { name })}
        onClick={() => setDialog('remove')}
      />

      {dialog === 'edit' && <ContactDialog kind={kind} contact={contact} onClose={close} />}
      {dialog === 'remove' && (
        <SavingDialog
          title={t('remove', { name })}
          confirm={t('removeForGood')}
          tone="bad"
          save={() => removeContact(id)}
          onClose={close}
        >
          <p>{t('removalMeans')}</p>
        </SavingDialog>
      )}
    </div>
  );
}
