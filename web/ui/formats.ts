import { useMemo } from 'react';
import { LANGUAGES } from '#locales/languages.ts';
import { useLanguage } from './language.tsx';

type Moment = string | number | Date;

export interface Formats {
  /** A calendar day such as a birth date, which no time zone may move, or just its month or year. */
  day(plainDate: string): string;
  time(moment: Moment): string;
  dateTime(moment: Moment): string;
}

/** Without a zone, times are the device's. */
export function useFormats(timeZone?: string): Formats {
  const { locale } = LANGUAGES[useLanguage().language];

  return useMemo(() => {
    const day = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone: 'UTC' });
    const month = new Intl.DateTimeFormat(locale, {
      month: 'long',
      year: 'numeric',
      timeZone: 'UTC',
    });
    const time = new Intl.DateTimeFormat(locale, { timeStyle: 'short', timeZone });
    const both = new Intl.DateTimeFormat(locale, {
      dateStyle: 'medium',
      timeStyle: 'short',
      timeZone,
    });

    return {
      day(plainDate) {
        const known = plainDate.split('-').length;

        return known === 1 ? plainDate : (known === 2 ? month : day).format(new Date(plainDate));
      },
      time: (moment) => time.format(new Date(moment)),
      dateTime: (moment) => both.format(new Date(moment)),
    };
  }, [locale, timeZone]);
}

/** A span as `hh:mm:ss`, whose hours go on counting past a day. */
export function asStopwatch(milliseconds: number): string {
  const seconds = Math.max(0, Math.floor(milliseconds / 1000));
  const parts = [seconds / 3600, (seconds / 60) % 60, seconds % 60];

  return parts.map((part) => String(Math.floor(part)).padStart(2, '0')).join(':');
}
