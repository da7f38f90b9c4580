import { FileSpreadsheet, Receipt } from 'lucide-react';
import type { ReactElement } from 'react';
import { Answered } from '#staff/0-requests/Fault.tsx';
import { Button } from '#ui/Button.tsx';
import { TextField } from '#ui/Field.tsx';
import { Empty, Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { useFields } from '#ui/useFields.ts';
import { FileLink } from '../../0-ground/api/FileLink.tsx';
import { useAnswer } from '../../0-ground/api/queries.ts';
import { dayAt } from '../../0-ground/session/site-time.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { monthOf } from './days.ts';
import { type FiguresRow, FiguresTable } from './FiguresTable.tsx';
import { KeyFigures } from './KeyFigures.tsx';
import { type Counts, useNumbers } from './useCounts.ts';

export function BillingScreen(): ReactElement {
  const t = useTexts('portal.counts');
  const today = dayAt(useWorkplace().site);
  const { values: period, bind, change } = useFields(monthOf(today));

  // While a year is being typed, it passes through 0002, 0020 and 0202.
  const isPeriod = period.from >= '2000' && period.from <= period.until;
  const query = useAnswer('GET /api/counts', { query: period }, { enabled: isPeriod });

  return (
    <Screen title={t('billing')} lead={`${t('counted')} ${t('noPeople')}`}>
      <div className="card stack">
        <div className="columns">
          <TextField label={t('from')} type="date" {...bind('from')} />
          <TextField label={t('until')} type="date" {...bind('until')} />
        </div>
        <div className="row">
          <Button look="outlined" onClick={() => change(monthOf(today, -1))}>
            {t('lastMonth')}
          </Button>
          <Button look="outlined" onClick={() => change(monthOf(today))}>
            {t('thisMonth')}
          </Button>
        </div>
      </div>

      {isPeriod ? (
        <Answered query={query} wordings={{ 'invalid-request': t('choosePeriod') }}>
          {(counts) =>
            counts.total.tests === 0 ? (
              <Empty icon={Receipt}>{t('none')}</Empty>
            ) : (
              <Bill counts={counts} period={period} />
            )
          }
        </Answered>
      ) : (
        <Message tone="warn">{t('choosePeriod')}</Message>
      )}
    </Screen>
  );
}

function Bill(props: { counts: Counts; period: { from: string; until: string } }): ReactElement {
  const { total, sites, reasons } = props.counts;
  const t = useTexts('portal.counts');
  const { count, language } = useNumbers();

  const groups = [
    ...sites.filter(({ tests }) => tests > 0),
    ...(sites.length > 1 ? [{ id: 'all', name: t('allSites'), ...total, reasons }] : []),
  ];

  const rows = groups.flatMap((group): FiguresRow[] => [
    { key: group.id, name: group.name, figures: group, look: 'sum' },
    ...group.reasons.map(
      (reason): FiguresRow => ({
        key: `${group.id}/${reason.id}`,
        name: reason.name[language],
        figures: reason,
        look: 'part',
      }),
    ),
  ]);

  return (
    <>
      <KeyFigures
        figures={(['public', 'self', 'tests'] as const).map((name) => [
          t(`figures.${name}`),
          count(total[name]),
        ])}
      />

      <FiguresTable
        label={t('bySiteAndReason')}
        heading={t('siteAndReason')}
        columns={['tests', 'public', 'self', 'positive', 'invalid']}
        rows={rows}
      />

      <div className="row">
        {(['period', 'day'] as const).map((per) => (
          <FileLink
            key={per}
            endpoint="GET /api/counts/export"
            input={{ query: { ...props.period, per, language } }}
            icon={FileSpreadsheet}
            look={per === 'period' ? 'filled' : 'outlined'}
          >
            {t(`exports.${per}`)}
          </FileLink>
        ))}
      </div>
    </>
  );
}
