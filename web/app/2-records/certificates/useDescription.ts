import type { Certificate } from '#protocol/index.ts';
import { useFormats } from '#ui/formats.ts';
import { useTexts } from '#ui/texts.ts';
import { dayIn } from './names.ts';

type Describe = (certificate: Certificate) => { kind: string; date: string; line: string };

/** Tells one person's certificates apart: by what they attest, and when that happened. */
export function useDescription(): Describe {
  const t = useTexts('app.facts');
  const { day, dateTime } = useFormats();

  function dateOf({ type, entry }: Certificate): string {
    if (type !== 'test') return dayIn(type === 'recovery' ? entry.fr : entry.dt, day);

    return Number.isNaN(Date.parse(entry.sc)) ? entry.sc : dateTime(entry.sc);
  }

  return (certificate) => {
    const { type, entry } = certificate;
    const kind =
      type === 'vaccination' ? `${t(`types.${type}`)} ${entry.dn}/${entry.sd}` : t(`types.${type}`);
    const date = dateOf(certificate).replaceAll(' ', '\u00a0');

    return { kind, date, line: `${kind} · ${date}` };
  };
}
