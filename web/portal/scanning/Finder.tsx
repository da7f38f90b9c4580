import { Search, SearchX } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { useNavigate } from 'react-router';
import { Button } from '#ui/Button.tsx';
import { TextField } from '#ui/Field.tsx';
import { Form } from '#ui/Form.tsx';
import { useTexts } from '#ui/language.tsx';
import { Empty } from '#ui/Message.tsx';
import { Fault } from '../api/Fault.tsx';
import { useChange } from '../api/queries.ts';
import { BookingList } from '../expected/BookingList.tsx';
import { useWorkplace } from '../session/workplace.tsx';
import { TestList } from '../tests/TestList.tsx';
import { CameraButton } from './CameraButton.tsx';
import { type Found, pathOf } from './Desk.tsx';
import { scanTexts } from './texts.ts';

/** One field for everything: a sample id, a booking code, a name or a birth date. */
export function Finder(): ReactElement {
  const t = useTexts(scanTexts);
  const { site } = useWorkplace();
  const navigate = useNavigate();
  const find = useChange('POST /api/sites/:id/find');
  const [text, setText] = useState('');

  function type(typed: string): void {
    setText(typed);
    find.reset();
  }

  function onSuccess(found: Found): void {
    const path = pathOf(found);
    if (path) navigate(path);
  }

  return (
    <search className="stack">
      <div className="finder">
        <Form
          className="finder-form"
          onSubmit={() => find.mutate({ params: { id: site.id }, body: { text } }, { onSuccess })}
        >
          <TextField label={t.find} type="search" maxLength={200} value={text} onChange={type} />
          <Button
            type="submit"
            look="outlined"
            icon={Search}
            aria-label={t.search}
            busy={find.isPending}
          />
        </Form>
        <CameraButton />
      </div>
      <Fault error={find.error} />
      <div role="status">{find.data && <Findings found={find.data} />}</div>
    </search>
  );
}

function Findings({ found: { tests, bookings } }: { found: Found }): ReactElement {
  const t = useTexts(scanTexts);

  if (tests.length + bookings.length === 0) return <Empty icon={SearchX}>{t.nothing}</Empty>;

  return (
    <div className="stack">
      {bookings.length > 0 && <BookingList bookings={bookings} />}
      {tests.length > 0 && <TestList tests={tests} withDay />}
    </div>
  );
}
