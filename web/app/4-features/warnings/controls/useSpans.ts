import { localDayOf } from '#app/1-basics/time/local-time.ts';
import { LANGUAGES } from '#locales/languages.ts';
import { useFormats } from '#ui/formats.ts';
import { useLanguage } from '#ui/language.tsx';

/** The lengths of a stay that can be chosen, in minutes. */
const STAYS = [15, 30, 45, 60, 90, 120, 180, 240, 360, 480, 720, 1440];

export interface Spans {
  length(minutes: number): string;
  between(start: number, end: number): string;

  /** The options of a field, with `also` among them. */
  stays(also?: number): { value: string; label: string }[];
}

/** Lengths of time, in the person's language. */
export function useSpans(): Spans {
  const { locale } = LANGUAGES[useLanguage().language];
  const formats = useFormats();

  const amount = (count: number, unit: string): string =>
    new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay: 'long' }).format(count);

  function length(minutes: number): string {
    const [hours, rest] = [Math.floor(minutes / 60), minutes % 60];
    if (hours === 0) return amount(rest, 'minute');

    return rest ? `${amount(hours, 'hour')} ${amount(rest, 'minute')}` : amount(hours, 'hour');
  }

  return {
    length,

    between(start, end) {
      const isOneDay = localDayOf(start) === localDayOf(end);

      return `${formats.dateTime(start)} – ${isOneDay ? formats.time(end) : formats.dateTime(end)}`;
    },

    stays: (also) =>
      [...new Set([...STAYS, ...(also ? [also] : [])])]
        .sort((a, b) => a - b)
        .map((minutes) => ({ value: String(minutes), label: length(minutes) })),
  };
}
