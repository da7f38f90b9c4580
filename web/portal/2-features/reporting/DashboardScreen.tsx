import { ChartColumn } from 'lucide-react';
import type { ReactElement } from 'react';
import { Answered } from '#staff/0-requests/Fault.tsx';
import { Card } from '#ui/Card.tsx';
import { SelectField } from '#ui/Field.tsx';
import { useFormats } from '#ui/formats.ts';
import { Empty } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { useFields } from '#ui/useFields.ts';
import { useAnswer } from '../../0-ground/api/queries.ts';
import { dayAt } from '../../0-ground/session/site-time.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { type Bar, BarList, ColumnChart } from './charts.tsx';
import { addDays } from './days.ts';
import { FiguresTable } from './FiguresTable.tsx';
import { KeyFigures } from './KeyFigures.tsx';
import { type Counts, type Figures, positiveShare, useNumbers } from './useCounts.ts';

const SPANS = [7, 30, 90];

export function DashboardScreen(): ReactElement {
  const t = useTexts('portal.counts');
  const { session, site } = useWorkplace();
  const { values, bind } = useFields({ span: '30', siteId: '' });

  const until = dayAt(site);
  const from = addDays(until, 1 - Number(values.span));
  const days = Array.from({ length: Number(values.span) }, (_, index) => addDays(from, index));
  const query = useAnswer('GET /api/counts', { query: { from, until, siteId: values.siteId } });

  const spans = SPANS.map((span) => ({
    value: String(span),
    label: t('lastDays', { count: span }),
  }));
  const sites = session.sites.map(({ id, name }) => ({ value: id, label: name }));

  return (
    <Screen
      title={t('dashboard')}
      lead={t('counted')}
      actions={
        <>
          <SelectField label={t('period')} options={spans} {...bind('span')} />
          {sites.length > 1 && (
            <SelectField
              label={t('ofSites')}
              required={false}
              options={[{ value: '', label: t('allSites') }, ...sites]}
              {...bind('siteId')}
            />
          )}
        </>
      }
    >
      <Answered query={query}>
        {(counts) =>
          counts.total.tests === 0 ? (
            <Empty icon={ChartColumn}>{t('none')}</Empty>
          ) : (
            <Charts counts={counts} days={days} />
          )
        }
      </Answered>
    </Screen>
  );
}

function Charts({ counts, days }: { counts: Counts; days: string[] }): ReactElement {
  const { total, sites, reasons } = counts;
  const t = useTexts('portal.counts');
  const formats = useFormats();
  const { count, percent, language } = useNumbers();

  const inPercent = (value: number): string => percent(value / 100);

  const daily = (
    title: string,
    tone: 'brand' | 'bad',
    measure: (figures: Figures) => number,
    tick: (value: number) => string,
  ): ReactElement => {
    const bars = days.map((day) => {
      const figures = counts.days.find((one) => one.day === day);
      const value = figures ? measure(figures) : 0;

      return { key: day, label: formats.day(day), value, text: tick(value) };
    });

    const peak = bars.reduce((most, bar) => (bar.value >= most.value ? bar : most));

    return (
      <Card title={title}>
        <ColumnChart
          {...{ bars, tone, tick }}
          summary={t('summary', { title, peak: peak.text, day: peak.label })}
        />
      </Card>
    );
  };

  const bar = (key: string, label: string, value: number): Bar => {
    return { key, label, value, text: count(value) };
  };

  return (
    <>
      <KeyFigures
        figures={[
          [t('figures.tests'), count(total.tests)],
          [t('figures.positive'), count(total.positive)],
          [t('figures.share'), percent(positiveShare(total))],
          [t('figures.invalid'), count(total.invalid)],
        ]}
      />

      <div className="columns wide">
        {daily(t('testsByDay'), 'brand', ({ tests }) => tests, count)}
        {daily(t('shareByDay'), 'bad', (figures) => 100 * (positiveShare(figures) ?? 0), inPercent)}
        <Card title={t('byReason')}>
          <BarList bars={reasons.map(({ id, name, tests }) => bar(id, name[language], tests))} />
        </Card>
        <Card title={t('bySite')}>
          <BarList bars={sites.map(({ id, name, tests }) => bar(id, name, tests))} />
        </Card>
      </div>

      <details>
        <summary>{t('asTable')}</summary>
        <FiguresTable
          label={t('asTable')}
          heading={t('day')}
          columns={['tests', 'negative', 'positive', 'invalid', 'share']}
          rows={counts.days.map((one) => ({
            key: one.day,
            name: formats.day(one.day),
            figures: one,
          }))}
        />
      </details>
    </>
  );
}
