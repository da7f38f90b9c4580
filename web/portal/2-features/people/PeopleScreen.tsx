import { Search, SearchX } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Fault, useFieldFaults } from '#staff/0-requests/Fault.tsx';
import { Button } from '#ui/Button.tsx';
import { TextField } from '#ui/Field.tsx';
import { Form } from '#ui/Form.tsx';
import { Empty, Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { readTypedBirthDate } from '#ui/typed-date.ts';
import { useFields } from '#ui/useFields.ts';
import { useChange } from '../../0-ground/api/queries.ts';
import { Records } from './Records.tsx';

/** For a person who asks what is stored about them, or for its correction or erasure. */
export function PeopleScreen(): ReactElement {
  const t = useTexts('portal.people');
  const personTexts = useTexts('visitors.person');
  const { values, bind } = useFields({ name: '', birthDate: '' });
  const find = useChange('POST /api/people/find');
  const faultOf = useFieldFaults(find.error);
  const [isErased, setErased] = useState(false);

  function search(afterErasing: boolean): void {
    setErased(afterErasing);
    find.mutate({
      body: { name: values.name, birthDate: readTypedBirthDate(values.birthDate) ?? '' },
    });
  }

  const found = find.data;

  return (
    <Screen title={t('title')} lead={t('lead')}>
      <Form onSubmit={() => search(false)}>
        <div className="columns">
          <TextField label={personTexts('fields.familyName')} maxLength={500} {...bind('name')} />
          <TextField
            label={personTexts('fields.birthDate')}
            inputMode="numeric"
            error={faultOf('birthDate') && personTexts('wrongDate')}
            {...bind('birthDate')}
          />
        </div>
        <div>
          <Button type="submit" icon={Search} busy={find.isPending}>
            {t('search')}
          </Button>
        </div>
      </Form>

      <Fault error={find.error} />
      {isErased && <Message tone="good">{t('erased')}</Message>}
      {found &&
        (found.tests.length + found.bookings.length === 0 ? (
          <Empty icon={SearchX}>{t('nothing')}</Empty>
        ) : (
          <Records found={found} onErased={() => search(true)} />
        ))}
    </Screen>
  );
}
