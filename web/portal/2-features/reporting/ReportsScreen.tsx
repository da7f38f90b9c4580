import { CircleCheckBig, FileSpreadsheet } from 'lucide-react';
import { type ReactElement, useId, useState } from 'react';
import { Answered } from '#staff/0-requests/Fault.tsx';
import { Button } from '#ui/Button.tsx';
import { SelectField } from '#ui/Field.tsx';
import { useLanguage } from '#ui/language.tsx';
import { Empty } from '#ui/Message.tsx';
import { Pager } from '#ui/Pager.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { FileLink } from '../../0-ground/api/FileLink.tsx';
import { dayAt } from '../../0-ground/session/site-time.ts';
import { useWorkplace, type Workplace } from '../../0-ground/session/workplace.tsx';
import { DismissDialog, SendingDialog } from './ClosingDialogs.tsx';
import { monthOf } from './days.ts';
import { ReportEntry } from './ReportEntry.tsx';
import { type Report, useReports } from './useReports.ts';

/** As far back as tests can be kept. */
const MONTHS_OFFERED = 121;

export function ReportsScreen(): ReactElement {
  const t = useTexts('portal.reports');
  const { language } = useLanguage();
  const { session, site } = useWorkplace();
  const [{ month, page }, show] = useState({ month: '', page: 1 });
  const query = useReports(month || undefined, page);

  const today = dayAt(site);
  const names = new Intl.DateTimeFormat(language, {
    month: 'long',
    year: 'numeric',
    timeZone: 'UTC',
  });

  const months = Array.from({ length: MONTHS_OFFERED }, (_, back) => {
    const { from } = monthOf(today, -back);

    return {
      value: from.slice(0, 7),
      label: t('closedIn', { month: names.format(new Date(from)) }),
    };
  });

  return (
    <Screen
      title={t('title')}
      lead={t('lead')}
      actions={
        <SelectField
          label={t('show')}
          required={false}
          options={[{ value: '', label: t('open') }, ...months]}
          value={month}
          onChange={(chosen) => show({ month: chosen, page: 1 })}
        />
      }
    >
      <Answered query={query}>
        {({ reports, pages, sites }) => (
          <>
            {reports.length === 0 && (
              <Empty icon={CircleCheckBig}>{month ? t('noneClosed') : t('noneOpen')}</Empty>
            )}
            {session.sites.map((place) => (
              <SiteReports
                key={place.id}
                site={place}
                healthOffice={sites.find(({ id }) => id === place.id)?.healthOffice}
                reports={reports.filter(({ siteId }) => siteId === place.id)}
              />
            ))}
            <Pager page={page} pages={pages} onChange={(next) => show({ month, page: next })} />
          </>
        )}
      </Answered>
    </Screen>
  );
}

function SiteReports(props: {
  site: Workplace['site'];
  healthOffice: string | undefined;
  reports: Report[];
}): ReactElement | null {
  const { site, healthOffice, reports } = props;
  const t = useTexts('portal.reports');
  const titleId = useId();
  const [sending, setSending] = useState<Report[]>();
  const [dismissing, setDismissing] = useState<Report>();

  const open = reports.filter(({ closing }) => !closing);

  // Not all that are open: one may have come in since the file was made.
  const downloaded = open.filter(({ isDownloaded }) => isDownloaded);
  if (reports.length === 0 && !sending && !dismissing) return null;

  return (
    <section className="stack" aria-labelledby={titleId}>
      <div className="row apart">
        <div>
          <h2 id={titleId}>{site.name}</h2>
          {healthOffice && <p className="muted small">{healthOffice}</p>}
        </div>
        {open.length > 1 && (
          <div className="row">
            <FileLink
              endpoint="GET /api/sites/:id/open-reports"
              input={{ params: { id: site.id } }}
              icon={FileSpreadsheet}
            >
              {t('allAsCsv')}
            </FileLink>
            {downloaded.length > 1 && (
              <Button onClick={() => setSending(downloaded)}>
                {t('recordAll', { count: downloaded.length })}
              </Button>
            )}
          </div>
        )}
      </div>

      <ul className="plain-list entries">
        {reports.map((report) => (
          <ReportEntry
            key={report.id}
            report={report}
            timeZone={site.timeZone}
            onSend={() => setSending([report])}
            onDismiss={() => setDismissing(report)}
          />
        ))}
      </ul>

      {sending && (
        <SendingDialog
          reports={sending}
          timeZone={site.timeZone}
          healthOffice={healthOffice}
          onClose={() => setSending(undefined)}
        />
      )}
      {dismissing && <DismissDialog report={dismissing} onClose={() => setDismissing(undefined)} />}
    </section>
  );
}
