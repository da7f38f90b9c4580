import { Search, SearchX } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { Fault } from '#staff/0-requests/Fault.tsx';
import { Button } from '#ui/Button.tsx';
import { Form } from '#ui/Form.tsx';
import { Empty } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { useChange } from '../../0-ground/api/queries.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { BookingList } from '../../1-parts/record/BookingList.tsx';
import { CameraButton } from '../../1-parts/scanning/CameraButton.tsx';
import { type Found, pathOf } from '../../1-parts/scanning/found.ts';
import { TestList } from './TestList.tsx';

/** One field for everything: a sample id, a booking code, a name or a birth date. */
export function Finder({ children }: { children: ReactNode }): ReactElement {
  const t = useTexts('portal.scanning');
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
    <search>
      <div className="finder">
        <Form
          className="finder-form"
          onSubmit={() => find.mutate({ params: { id: site.id }, body: { text } }, { onSuccess })}
        >
          <input
            className="input"
            type="search"
            aria-label={t('find')}
            placeholder={t('find')}
            autoComplete="off"
            required
            value={text}
            onChange={(event) => type(event.target.value)}
          />
          <Button
            type="submit"
            look="outlined"
            icon={Search}
            aria-label={t('search')}
            busy={find.isPending}
          />
        </Form>
        <CameraButton />
        {children}
      </div>
      <Fault error={find.error} />
      <div role="status">{find.data && <Findings found={find.data} />}</div>
    </search>
  );
}

function Findings({ found: { tests, bookings } }: { found: Found }): ReactElement {
  const t = useTexts('portal.scanning');

  if (tests.length + bookings.length === 0) return <Empty icon={SearchX}>{t('nothing')}</Empty>;

  return (
    <div className="stack">
      {bookings.length > 0 && <BookingList bookings={bookings} />}
      {tests.length > 0 && <TestList tests={tests} withDay />}
    </div>
  );
}
