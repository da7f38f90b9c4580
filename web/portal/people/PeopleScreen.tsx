import { Search, SearchX } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Button } from '#ui/Button.tsx';
import { TextField } from '#ui/Field.tsx';
import { Form } from '#ui/Form.tsx';
import { useTexts } from '#ui/language.tsx';
import { Empty, Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { readTypedDate } from '#ui/typed-date.ts';
import { useFields } from '#ui/useFields.ts';
import { Fault, useFieldFaults } from '../api/Fault.tsx';
import { useChange } from '../api/queries.ts';
import { personTexts } from '../registration/person-texts.ts';
import { Records } from './Records.tsx';
import { peopleTexts } from './texts.ts';

/** For a person who asks what is stored about them, or for its correction or erasure. */
export function PeopleScreen(): ReactElement {
  const t = useTexts(peopleTexts);
  const { fields, wrongDate } = useTexts(personTexts);
  const { values, bind } = useFields({ name: '', birthDate: '' });
  const find = useChange('POST /api/people/find');
  const faultOf = useFieldFaults(find.error);
  const [isErased, setErased] = useState(false);

  function search(afterErasing: boolean): void {
    setErased(afterErasing);
    find.mutate({ body: { name: values.name, birthDate: readTypedDate(values.birthDate) ?? '' } });
  }

  const found = find.data;

  return (
    <Screen title={t.title} lead={t.lead}>
      <Form onSubmit={() => search(false)}>
        <div className="columns">
          <TextField label={fields.familyName} maxLength={160} {...bind('name')} />
          <TextField
            label={fields.birthDate}
            inputMode="numeric"
            error={faultOf('birthDate') && wrongDate}
            {...bind('birthDate')}
          />
        </div>
        <div>
          <Button type="submit" icon={Search} busy={find.isPending}>
            {t.search}
          </Button>
        </div>
      </Form>

      <Fault error={find.error} />
      {isErased && <Message tone="good">{t.erased}</Message>}
      {found &&
        (found.tests.length + found.bookings.length === 0 ? (
          <Empty icon={SearchX}>{t.nothing}</Empty>
        ) : (
          <Records found={found} onErased={() => search(true)} />
        ))}
    </Screen>
  );
}
