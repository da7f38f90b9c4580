import { directionOf } from '#locales/languages.ts';
import type { Certificate } from '#protocol/index.ts';
import { useFormats } from '#ui/formats.ts';
import { useLanguage } from '#ui/language.tsx';
import { useTexts } from '#ui/texts.ts';
import { dayIn } from './names.ts';

type Describe = (certificate: Certificate) => { kind: string; date: string; line: string };

/** Tells one person's certificates apart: by what they attest, and when that happened. */
export function useDescription(): Describe {
  const t = useTexts('app.facts');
  const { day, dateTime } = useFormats();
  const isRightToLeft = directionOf(useLanguage().language) === 'rtl';

  // After Arabic letters, the booster 2/1 would be drawn as 1/2, which is a first dose.
  const inOrder = (dose: string): string => (isRightToLeft ? `\u2066${dose}\u2069` : dose);

  function dateOf({ type, entry }: Certificate): string {
    if (type !== 'test') return dayIn(type === 'recovery' ? entry.fr : entry.dt, day);

    return Number.isNaN(Date.parse(entry.sc)) ? entry.sc : dateTime(entry.sc);
  }

  return (certificate) => {
    const { type, entry } = certificate;
    const name = t(`types.${type}`);
    const kind = type === 'vaccination' ? `${name} ${inOrder(`${entry.dn}/${entry.sd}`)}` : name;
    const date = dateOf(certificate).replaceAll(' ', '\u00a0');

    return { kind, date, line: `${kind} · ${date}` };
  };
}
