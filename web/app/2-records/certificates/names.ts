import type { Holder } from '#protocol/index.ts';
import { isPlainDate } from '#protocol/lib/time.ts';
import { useFormats } from '#ui/formats.ts';

export function nameOf({ nam }: Holder): string {
  return [nam.gn || nam.gnt, nam.fn || nam.fnt].filter(Boolean).join(' ');
}

/** As in a passport's machine-readable zone. */
export function standardNameOf({ nam }: Holder): string {
  return [nam.fnt, nam.gnt].filter(Boolean).join('<<');
}

/** Issuers add a time of day to dates, or give only the year. What is no whole date stays as written. */
export function dayIn(written: string, format: (plainDate: string) => string): string {
  const day = written.slice(0, 10);

  return isPlainDate(day) ? format(day) : written;
}

export function useBirthDate(): (dob: string) => string {
  const { day } = useFormats();

  return (dob) => dayIn(dob, day);
}
