import { displayText, type TrustLists } from '#protocol/certificates/trust-lists.ts';
import type { Certificate } from '#protocol/index.ts';
import type { Formats } from '#ui/formats.ts';
import type { Language } from '#ui/language.tsx';
import { factTexts } from './fact-texts.ts';
import { countryName, dayIn } from './names.ts';

export type Fact = [label: string, value: string];

interface Wording {
  lists: Pick<TrustLists, 'valueSets'>;
  language: Language;
  formats: Pick<Formats, 'day' | 'dateTime'>;
}

/** All that a certificate says beyond its holder, in words. Every language gives the same rows. */
export function factsOf(certificate: Certificate, wording: Wording): Fact[] {
  const { language, formats } = wording;
  const t = factTexts[language] ?? factTexts.en;
  const { entry, expiresAt } = certificate;

  const facts: Fact[] = [
    [t.disease, meaningOf('tg', entry.tg, wording)],
    ...ownFacts(certificate, wording),
    [t.country, countryName(entry.co, language)],
    [t.issuer, entry.is],
    [t.expiresAt, formats.dateTime(expiresAt)],
    [t.id, entry.ci],
  ];

  return facts.filter(([, value]) => value);
}

function ownFacts({ type, entry }: Certificate, wording: Wording): Fact[] {
  const { language, formats } = wording;
  const t = factTexts[language] ?? factTexts.en;

  if (type === 'recovery') {
    return [
      [t.firstPositive, dayIn(entry.fr, formats.day)],
      [t.validFrom, dayIn(entry.df, formats.day)],
      [t.validUntil, dayIn(entry.du, formats.day)],
    ];
  }

  if (type === 'vaccination') {
    return [
      [t.vaccine, meaningOf('mp', entry.mp, wording)],
      [t.vaccineType, meaningOf('vp', entry.vp, wording)],
      [t.maker, meaningOf('ma', entry.ma, wording)],
      [t.dose, `${entry.dn}/${entry.sd}`],
      [t.vaccinatedOn, dayIn(entry.dt, formats.day)],
    ];
  }

  const sampledAt = Date.parse(entry.sc);

  return [
    [t.result, meaningOf('tr', entry.tr, wording)],
    [t.testType, meaningOf('tt', entry.tt, wording)],
    [t.testName, entry.nm || meaningOf('device', entry.ma ?? '', wording)],
    [t.sampledAt, Number.isNaN(sampledAt) ? entry.sc : formats.dateTime(sampledAt)],
    [t.centre, entry.tc ?? ''],
  ];
}

function meaningOf(
  field: Parameters<typeof displayText>[1],
  code: string,
  { lists, language }: Wording,
): string {
  const { codes } = factTexts[language] ?? factTexts.en;

  return codes.get(code) ?? displayText(lists, field, code);
}
