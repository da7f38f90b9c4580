import type { ReactElement } from 'react';
import { AnyOf } from '#ui/Choices.tsx';
import { TextField } from '#ui/Field.tsx';
import { useTexts } from '#ui/texts.ts';
import { useFields } from '#ui/useFields.ts';
import { SavingDialog } from '../controls/SavingDialog.tsx';
import { CIRCUMSTANCES, type Entry, entries } from './stored-diary.ts';

export function EntryDialog(props: { entry: Entry; name: string; onClose(): void }): ReactElement {
  const { entry, name, onClose } = props;
  const t = useTexts('app.diary');
  const { values, bind } = useFields({ circumstances: entry.circumstances, note: entry.note });

  const save = (): Promise<void> =>
    entries.update(entry.id, (current) => ({ ...current, ...values, note: values.note.trim() }));

  return (
    <SavingDialog title={name} confirm={t('save')} save={save} onClose={onClose}>
      <AnyOf
        label={t('how')}
        options={CIRCUMSTANCES.map((value) => ({ value, label: t(`circumstances.${value}`) }))}
        {...bind('circumstances')}
      />
      <TextField label={t('note')} optional maxLength={250} {...bind('note')} />
    </SavingDialog>
  );
}
