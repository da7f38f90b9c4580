import { Info } from 'luxon';
import type { ReactElement } from 'react';
import { useFieldFaults } from '#staff/0-requests/Fault.tsx';
import { SelectField, TextField } from '#ui/Field.tsx';
import { useLanguage } from '#ui/language.tsx';
import { useTexts } from '#ui/texts.ts';
import type { Fields } from '#ui/useFields.ts';
import { Lines } from '../../1-parts/fields/Lines.tsx';
import { NumberField } from '../../1-parts/fields/NumberField.tsx';
import type { TypedSite } from './typed-site.ts';

interface BookingFieldsProps {
  fields: Fields<TypedSite>;
  error: Error | null;
  siteId: string | undefined;
}

export function BookingFields({
  fields: { values, bind },
  error,
  siteId,
}: BookingFieldsProps): ReactElement {
  const t = useTexts('portal.sites');
  const faultOf = useFieldFaults(error);

  const weekdays = Info.weekdays('long', { locale: useLanguage().language }).map(
    (label, index) => ({
      value: String(index + 1),
      label,
    }),
  );

  // Most weeks repeat a day's hours, so a new line starts as the next day of the last.
  const nextHours = (): TypedSite['hours'][number] => {
    const last = values.hours.at(-1) ?? { weekday: 0, from: '08:00', until: '18:00' };

    return { ...last, weekday: (last.weekday % 7) + 1 };
  };

  return (
    <>
      <div className="columns">
        <NumberField
          label={t('slotCapacity')}
          hint={t('slotCapacityHint')}
          min={0}
          max={500}
          {...bind('slotCapacity')}
        />
        <NumberField label={t('slotMinutes')} min={5} max={60} {...bind('slotMinutes')} />
        <NumberField label={t('daysAhead')} min={0} max={14} {...bind('daysAhead')} />
      </div>
      {siteId && values.slotCapacity > 0 && (
        <p className="small">
          {t('bookingAddress')} <span className="code">{`${location.origin}/book/${siteId}`}</span>
        </p>
      )}

      <h3>{t('hours')}</h3>
      <Lines
        {...bind('hours')}
        add={{ label: t('addHours'), make: nextHours }}
        removeLabel={(number) => t('removeHours', { number })}
      >
        {(span, change, index) => (
          <>
            <SelectField
              label={t('weekday')}
              options={weekdays}
              error={index === 0 ? faultOf('hours') && t('overlap') : undefined}
              value={String(span.weekday)}
              onChange={(weekday) => change({ ...span, weekday: Number(weekday) })}
            />
            <TextField
              label={t('from')}
              type="time"
              value={span.from}
              onChange={(from) => change({ ...span, from })}
            />
            <TextField
              label={t('until')}
              type="time"
              error={faultOf(`hours.${index}.until`)}
              value={span.until}
              onChange={(until) => change({ ...span, until })}
            />
          </>
        )}
      </Lines>

      <h3>{t('closedDays')}</h3>
      <Lines
        {...bind('closedDays')}
        add={{ label: t('addClosedDay'), make: () => '' }}
        removeLabel={(number) => t('removeClosedDay', { number })}
      >
        {(day, change) => (
          <TextField label={t('closedDay')} type="date" value={day} onChange={change} />
        )}
      </Lines>
    </>
  );
}
