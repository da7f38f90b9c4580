import { type ReactElement, useState } from 'react';
import { randomText } from '#protocol/lib/random.ts';
import { TextField } from '#ui/Field.tsx';
import { useTexts } from '#ui/texts.ts';
import { useFields } from '#ui/useFields.ts';
import { SavingDialog } from '../controls/SavingDialog.tsx';
import { type Contact, type ContactKind, contacts } from './stored-diary.ts';

interface ContactDialogProps {
  kind: ContactKind;

  /** Without one, a new one is added. */
  contact?: Contact;
  onAdded?(id: string): Promise<void>;
  onClose(): void;
}

export function ContactDialog(props: ContactDialogProps): ReactElement {
  const { kind, contact, onAdded, onClose } = props;
  const t = useTexts('app.diary');
  const [isBlank, setBlank] = useState(false);
  const { values, bind } = useFields<Contact>(
    contact ?? { id: randomText(16), kind, name: '', phone: '', email: '' },
  );

  const name = values.name.trim();

  function check(): boolean {
    setBlank(name === '');
    return name !== '';
  }

  async function save(): Promise<void> {
    await contacts.put({ ...values, name, phone: values.phone.trim() });
    await onAdded?.(values.id);
  }

  return (
    <SavingDialog
      title={contact ? t('edit', { name: contact.name }) : t(`kinds.${kind}.add`)}
      confirm={t('save')}
      {...{ check, save, onClose }}
    >
      <TextField
        label={t('name')}
        maxLength={100}
        error={isBlank ? t('blank') : undefined}
        {...bind('name')}
      />
      <TextField label={t('phone')} optional type="tel" maxLength={40} {...bind('phone')} />
      <TextField label={t('email')} optional type="email" maxLength={254} {...bind('email')} />
    </SavingDialog>
  );
}
