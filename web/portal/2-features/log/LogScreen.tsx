import { SearchX } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Answered } from '#staff/0-requests/Fault.tsx';
import { Button } from '#ui/Button.tsx';
import { useFormats } from '#ui/formats.ts';
import { Empty } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { Table } from '#ui/Table.tsx';
import { useTexts } from '#ui/texts.ts';
import type { AnswerOf } from '../../0-ground/api/call.ts';
import { useAnswer } from '../../0-ground/api/queries.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { ChainCheck } from './ChainCheck.tsx';
import { type LogFilter, LogSearch } from './LogSearch.tsx';

type Entry = AnswerOf<'GET /api/log'>['entries'][number];

export function LogScreen(): ReactElement {
  const t = useTexts('portal.log');
  const { timeZone } = useWorkplace().site;
  const [query, setQuery] = useState<LogFilter & { before?: number }>({});
  const page = useAnswer('GET /api/log', { query: { ...query, timeZone } });

  const turnTo = (before?: number): void => setQuery({ ...query, before });

  return (
    <Screen title={t('title')} lead={t('lead')}>
      <ChainCheck />
      <LogSearch onSearch={setQuery} />

      <Answered query={page}>
        {({ entries, next }) => (
          <>
            {entries.length > 0 ? (
              <Entries entries={entries} />
            ) : (
              <Empty icon={SearchX}>{next ? t('noneSoFar') : t('none')}</Empty>
            )}
            <div className="row">
              {query.before && (
                <Button look="outlined" onClick={() => turnTo()}>
                  {t('newest')}
                </Button>
              )}
              {next && (
                <Button look="outlined" onClick={() => turnTo(next)}>
                  {t('older')}
                </Button>
              )}
            </div>
          </>
        )}
      </Answered>
    </Screen>
  );
}

function Entries({ entries }: { entries: Entry[] }): ReactElement {
  const t = useTexts('portal.log');
  const formats = useFormats(useWorkplace().site.timeZone);
  const own = useTexts('portal.log.fields');
  const personal = useTexts('visitors.person.fields');

  function nameOf(field: string): string {
    if (own.has(field)) return own(field);

    return personal.has(field) ? personal(field) : field;
  }

  return (
    <Table label={t('entries')} columns={t.list('columns')}>
      {entries.map(({ number, at, by, action, subject, fields }) => (
        <tr key={number}>
          <td className="digits muted">{number}</td>
          <td className="digits">{formats.dateTime(at)}</td>
          <td>{by ?? t('system')}</td>
          <td>
            {action ? t(`actions.${action}`) : t('altered')}
            <div className="muted small">{fields.map(nameOf).join(', ')}</div>
          </td>
          <td>{subject}</td>
        </tr>
      ))}
    </Table>
  );
}
