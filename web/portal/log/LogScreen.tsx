import { SearchX } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Button } from '#ui/Button.tsx';
import { useFormats } from '#ui/formats.ts';
import { useTexts } from '#ui/language.tsx';
import { Empty } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { Table } from '#ui/Table.tsx';
import type { AnswerOf } from '../api/call.ts';
import { Answered } from '../api/Fault.tsx';
import { useAnswer } from '../api/queries.ts';
import { personTexts } from '../registration/person-texts.ts';
import { useWorkplace } from '../session/workplace.tsx';
import { ChainCheck } from './ChainCheck.tsx';
import { type LogFilter, LogSearch } from './LogSearch.tsx';
import { logTexts } from './texts.ts';

type Entry = AnswerOf<'GET /api/log'>['entries'][number];

export function LogScreen(): ReactElement {
  const t = useTexts(logTexts);
  const { timeZone } = useWorkplace().site;
  const [query, setQuery] = useState<LogFilter & { before?: number }>({});
  const page = useAnswer('GET /api/log', { query: { ...query, timeZone } });

  const turnTo = (before?: number): void => setQuery({ ...query, before });

  return (
    <Screen title={t.title} lead={t.lead}>
      <ChainCheck />
      <LogSearch onSearch={setQuery} />

      <Answered query={page}>
        {({ entries, next }) => (
          <>
            {entries.length > 0 ? (
              <Entries entries={entries} />
            ) : (
              <Empty icon={SearchX}>{next ? t.noneSoFar : t.none}</Empty>
            )}
            <div className="row">
              {query.before && (
                <Button look="outlined" onClick={() => turnTo()}>
                  {t.newest}
                </Button>
              )}
              {next && (
                <Button look="outlined" onClick={() => turnTo(next)}>
                  {t.older}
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
  const t = useTexts(logTexts);
  const formats = useFormats(useWorkplace().site.timeZone);
  const fieldNames: Record<string, string> = { ...useTexts(personTexts).fields, ...t.fields };

  return (
    <Table label={t.entries} columns={t.columns}>
      {entries.map(({ number, at, by, action, subject, fields }) => (
        <tr key={number}>
          <td className="digits muted">{number}</td>
          <td className="digits">{formats.dateTime(at)}</td>
          <td>{by ?? t.system}</td>
          <td>
            {action ? t.actions[action] : t.altered}
            <div className="muted small">
              {fields.map((field) => fieldNames[field] ?? field).join(', ')}
            </div>
          </td>
          <td>{subject}</td>
        </tr>
      ))}
    </Table>
  );
}
