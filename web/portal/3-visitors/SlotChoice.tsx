import { type ReactElement, useId, useState } from 'react';
import { LANGUAGES } from '#locales/languages.ts';
import { SelectField } from '#ui/Field.tsx';
import { useFormats } from '#ui/formats.ts';
import { useLanguage } from '#ui/language.tsx';
import { useTexts } from '#ui/texts.ts';
import type { BookingOffer } from './useBooking.ts';

interface SlotChoiceProps {
  offer: BookingOffer;
  value: string;
  onChange(at: string): void;
}

/** The free times of one day, by the site's clock. */
export function SlotChoice({
  offer: { site, slots },
  value,
  onChange,
}: SlotChoiceProps): ReactElement {
  const t = useTexts('visitors.booking');
  const formats = useFormats(site.timeZone);
  const name = useId();
  const [index, setIndex] = useState<string>();

  const { format } = new Intl.DateTimeFormat(LANGUAGES[useLanguage().language].locale, {
    dateStyle: 'full',
    timeZone: site.timeZone,
  });

  const free = slots.filter(({ isFree }) => isFree).map(({ at }) => at);
  const dayOf = (at: string): string =>
    new Date(at).toLocaleDateString('sv', { timeZone: site.timeZone });

  const days = new Map(free.map((at) => [dayOf(at), format(new Date(at))]));
  const day = index !== undefined && days.has(index) ? index : ([...days.keys()][0] ?? '');

  return (
    <>
      <SelectField
        label={t('day')}
        options={[...days].map(([key, label]) => ({ value: key, label }))}
        value={day}
        onChange={setIndex}
      />
      <fieldset className="field">
        <legend>{t('time')}</legend>
        <div className="times">
          {free
            .filter((at) => dayOf(at) === day)
            .map((at) => (
              <label key={at} className="option">
                <input
                  type="radio"
                  name={name}
                  required
                  checked={at === value}
                  onChange={() => onChange(at)}
                />
                {formats.time(at)}
              </label>
            ))}
        </div>
      </fieldset>
    </>
  );
}
