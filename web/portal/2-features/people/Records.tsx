import { Download, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Fault } from '#staff/0-requests/Fault.tsx';
import { Button, LinkButton } from '#ui/Button.tsx';
import { Checkbox } from '#ui/Choices.tsx';
import { useFormats } from '#ui/formats.ts';
import { useTexts } from '#ui/texts.ts';
import type { AnswerOf } from '../../0-ground/api/call.ts';
import { useDownload } from '../../0-ground/api/useDownload.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { nameOf } from '../../1-parts/record/useTests.ts';
import { Erasure } from './Erasure.tsx';

interface RecordsProps {
  found: AnswerOf<'POST /api/people/find'>;
  onErased(): void;
}

export function Records({ found: { tests, bookings }, onErased }: RecordsProps): ReactElement {
  const t = useTexts('portal.people');
  const formats = useFormats(useWorkplace().site.timeZone);
  const download = useDownload('POST /api/people/export');

  const [leftOut, setLeftOut] = useState<string[]>([]);
  const [isAsking, setAsking] = useState(false);

  const chosenOf = (all: { id: string }[]): string[] =>
    all.map(({ id }) => id).filter((id) => !leftOut.includes(id));
  const body = { testIds: chosenOf(tests), bookingIds: chosenOf(bookings) };
  const count = body.testIds.length + body.bookingIds.length;

  const lines = [
    ...tests.map((test) => ({
      ...test,
      isTest: true,
      hint: t('test', { sampleId: test.sampleId, when: formats.dateTime(test.sampledAt) }),
    })),
    ...bookings.map((booking) => ({
      ...booking,
      isTest: false,
      hint: t('booking', { when: formats.dateTime(booking.at) }),
    })),
  ];

  return (
    <section className="stack" aria-label={t('records')}>
      <ul className="plain-list entries">
        {lines.map((line) => (
          <li key={line.id} className="entry">
            <Checkbox
              label={nameOf(line)}
              hint={line.hint}
              value={!leftOut.includes(line.id)}
              onChange={(isOn) =>
                setLeftOut(isOn ? leftOut.filter((id) => id !== line.id) : [...leftOut, line.id])
              }
            />
            {line.isTest && (
              <LinkButton to={`/tests/${line.id}`} look="outlined">
                {t('open')}
              </LinkButton>
            )}
          </li>
        ))}
      </ul>

      <div className="row">
        <Button
          icon={Download}
          disabled={count === 0}
          busy={download.isPending}
          onClick={() => download.mutate(body)}
        >
          {t('export')}
        </Button>
        <Button
          look="outlined"
          tone="bad"
          icon={Trash2}
          disabled={count === 0}
          onClick={() => setAsking(true)}
        >
          {t('erase')}
        </Button>
      </div>
      <Fault error={download.error} />

      {isAsking && <Erasure body={body} onClose={() => setAsking(false)} onErased={onErased} />}
    </section>
  );
}
