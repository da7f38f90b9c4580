import { AlarmClock, Check, FileSpreadsheet, FileText, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { hours, minutes } from '#protocol/lib/time.ts';
import { familyNameFirst } from '#protocol/people/names.ts';
import { Badge } from '#ui/Badge.tsx';
import { Button } from '#ui/Button.tsx';
import { useFormats } from '#ui/formats.ts';
import { useTexts } from '#ui/texts.ts';
import { useNow } from '#ui/useNow.ts';
import { FileLink } from '../../0-ground/api/FileLink.tsx';
import type { Report } from './useReports.ts';

const URGENT = hours(6);

export function nameIn({ person }: Report): string {
  return familyNameFirst(person);
}

export function ReportEntry(props: {
  report: Report;
  timeZone: string;
  onSend(): void;
  onDismiss(): void;
}): ReactElement {
  const { report } = props;
  const { id, person, outcome, takesBack, closing, dueAt } = report;
  const t = useTexts('portal.reports');
  const formats = useFormats(props.timeZone);

  const told =
    takesBack &&
    t(takesBack.isSent ? 'wasSent' : 'wasDownloaded', { time: formats.dateTime(takesBack.at) });
  const how = [closing?.way && t(`ways.${closing.way}`), closing?.recipient, closing?.by];

  return (
    <li className="entry">
      <div className="stack tight">
        <div className="row">
          <strong>{nameIn(report)}</strong>
          {closing ? <Closed {...closing} dueAt={dueAt} /> : <TimeLeft dueAt={dueAt} />}
        </div>
        <p className="muted small">
          <span className="code">{report.sampleId}</span> · {formats.day(person.birthDate)}
          {person.facility && ` · ${person.facility}`}
        </p>
        <p>
          {t(`outcomes.${outcome}`)} {told}{' '}
          {!closing && t('due', { time: formats.dateTime(dueAt) })}
        </p>
        {closing && (
          <p className="small">
            {[formats.dateTime(closing.at), ...how].filter(Boolean).join(' · ')}
          </p>
        )}
      </div>

      <div className="row">
        {(['pdf', 'csv'] as const).map((format) => (
          <FileLink
            key={format}
            endpoint="GET /api/reports/:id/files/:format"
            input={{ params: { id, format } }}
            icon={format === 'pdf' ? FileText : FileSpreadsheet}
          >
            {format.toUpperCase()}
          </FileLink>
        ))}
        {!closing && takesBack?.isSent === false && (
          <Button look="outlined" onClick={props.onDismiss}>
            {t('dismiss')}
          </Button>
        )}
        {!closing && <Button onClick={props.onSend}>{t('record')}</Button>}
      </div>
    </li>
  );
}

function TimeLeft({ dueAt }: { dueAt: string }): ReactElement {
  const t = useTexts('portal.reports');
  const left = Date.parse(dueAt) - useNow();

  const count = Math.floor(Math.abs(left) / minutes(1));
  const span = { hours: Math.floor(count / 60), minutes: count % 60 };

  return left < 0 ? (
    <Badge tone="bad" icon={TriangleAlert}>
      {t('overdue', span)}
    </Badge>
  ) : (
    <Badge tone={left < URGENT ? 'warn' : 'brand'} icon={AlarmClock}>
      {t('left', span)}
    </Badge>
  );
}

function Closed({
  as,
  at,
  dueAt,
}: NonNullable<Report['closing']> & { dueAt: string }): ReactElement {
  const t = useTexts('portal.reports');
  if (as !== 'sent') return <Badge>{t(`closings.${as}`)}</Badge>;

  return (
    <Badge tone={at > dueAt ? 'warn' : 'good'} icon={Check}>
      {at > dueAt ? t('sentLate') : t('closings.sent')}
    </Badge>
  );
}
