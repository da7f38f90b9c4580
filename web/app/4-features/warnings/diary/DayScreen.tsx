import { useMutation } from '@tanstack/react-query';
import { Pencil, Plus } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { useParams } from 'react-router';
import { randomText } from '#protocol/lib/random.ts';
import { Button, LinkButton } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { Checkbox } from '#ui/Choices.tsx';
import { NotFoundScreen, Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { Unloaded } from '../controls/Unloaded.tsx';
import { ContactDialog } from './ContactDialog.tsx';
import { DayFacts } from './DayFacts.tsx';
import { byKindAndName, type DiaryDay, isBlank } from './days.ts';
import { EntryDialog } from './EntryDialog.tsx';
import { detailsOf } from './export.ts';
import { type Contact, type ContactKind, type Entry, entries } from './stored-diary.ts';
import { useDayName, useDiary } from './useDiary.ts';

export function DayScreen(): ReactElement {
  const t = useTexts('app.diary');
  const nameOf = useDayName();
  const params = useParams();
  const { diary, isError } = useDiary();
  if (!diary) return <Unloaded isError={isError} />;

  const day = diary.days.find((candidate) => candidate.day === params.day);
  if (!day) return <NotFoundScreen />;

  const automatic = { ...day, met: [] };
  const contacts = diary.contacts.toSorted(byKindAndName);

  return (
    <Screen title={nameOf(day)} tabTitle={t('title')} lead={t('dayLead')}>
      {!isBlank(automatic) && (
        <div className="card stack tight">
          <DayFacts day={automatic} />
        </div>
      )}

      <Section kind="person" day={day} contacts={contacts} />
      <Section kind="place" day={day} contacts={contacts} />
      <LinkButton to="/diary">{t('done')}</LinkButton>
    </Screen>
  );
}

function Section(props: { kind: ContactKind; day: DiaryDay; contacts: Contact[] }): ReactElement {
  const { kind, day, contacts } = props;
  const t = useTexts('app.diary');
  const [isAdding, setAdding] = useState(false);

  return (
    <Card title={t(`kinds.${kind}.all`)}>
      <div className="options">
        {contacts
          .filter((contact) => contact.kind === kind)
          .map((contact) => (
            <Line key={contact.id} contact={contact} day={day} />
          ))}
        <Button look="outlined" icon={Plus} onClick={() => setAdding(true)}>
          {t(`kinds.${kind}.add`)}
        </Button>
      </div>

      {isAdding && (
        <ContactDialog
          kind={kind}
          onAdded={(id) => entries.put(newEntry(day, id))}
          onClose={() => setAdding(false)}
        />
      )}
    </Card>
  );
}

function Line({ contact, day }: { contact: Contact; day: DiaryDay }): ReactElement {
  const t = useTexts('app.diary');
  const app = useTexts('app');
  const [isEditing, setEditing] = useState(false);
  const entry = day.met.find(({ contactId }) => contactId === contact.id);

  // The tick follows the finger, and not the slower storage.
  const [wish, setWish] = useState<boolean>();

  const ticking = useMutation({
    mutationFn: () => (entry ? entries.remove(entry.id) : entries.put(newEntry(day, contact.id))),
  });

  function tick(isOn: boolean): void {
    if (ticking.isPending) return;

    setWish(isOn);
    ticking.mutate(undefined, { onSettled: () => setWish(undefined) });
  }

  return (
    <>
      <div className="diary-line">
        <Checkbox
          label={contact.name}
          hint={entry && detailsOf(entry, app)}
          value={wish ?? entry !== undefined}
          onChange={tick}
        />
        {entry && (
          <Button
            look="quiet"
            icon={Pencil}
            aria-label={t('detailsFor', { name: contact.name })}
            onClick={() => setEditing(true)}
          />
        )}
      </div>

      {ticking.isError && <Unloaded isError />}
      {entry && isEditing && (
        <EntryDialog entry={entry} name={contact.name} onClose={() => setEditing(false)} />
      )}
    </>
  );
}

function newEntry({ day }: DiaryDay, contactId: string): Entry {
  return { id: randomText(16), day, contactId, circumstances: [], note: '' };
}
