import { dayIn } from '#app/2-records/certificates/names.ts';
import { countryName } from '#app/2-records/trust/country-name.ts';
import type { Language } from '#locales/languages.ts';
import {
  ANTIGEN_TEST,
  COVID_19,
  DETECTED,
  NOT_DETECTED,
  NUCLEIC_ACID_TEST,
} from '#protocol/certificates/codes.ts';
import { displayText, type TrustLists } from '#protocol/certificates/trust-lists.ts';
import type { Certificate } from '#protocol/index.ts';
import type { Formats } from '#ui/formats.ts';
import type { TextKey, Texts } from '#ui/texts.ts';

/** The codes that the EU's value sets explain only in the English of laboratories. */
const PLAIN_CODES = new Map<string, TextKey<'app.facts'>>([
  [COVID_19, 'codes.covid19'],
  [ANTIGEN_TEST, 'codes.antigenTest'],
  [NUCLEIC_ACID_TEST, 'codes.nucleicAcidTest'],
  [NOT_DETECTED, 'codes.notDetected'],
  [DETECTED, 'codes.detected'],
]);

export type Fact = [label: string, value: string];

interface Wording {
  lists: Pick<TrustLists, 'valueSets'>;
  language: Language;
  t: Texts<'app.facts'>;
  formats: Pick<Formats, 'day' | 'dateTime'>;
}

/** All that a certificate says beyond its holder, in words. Every language gives the same rows. */
export function factsOf(certificate: Certificate, wording: Wording): Fact[] {
  const { t, language, formats } = wording;
  const { entry, expiresAt } = certificate;

  const facts: Fact[] = [
    [t('disease'), meaningOf('tg', entry.tg, wording)],
    ...ownFacts(certificate, wording),
    [t('country'), countryName(entry.co, language)],
    [t('issuer'), entry.is],
    [t('expiresAt'), formats.dateTime(expiresAt)],
    [t('id'), entry.ci],
  ];

  return facts.filter(([, value]) => value);
}

function ownFacts({ type, entry }: Certificate, wording: Wording): Fact[] {
  const { t, formats } = wording;

  if (type === 'recovery') {
    return [
      [t('firstPositive'), dayIn(entry.fr, formats.day)],
      [t('validFrom'), dayIn(entry.df, formats.day)],
      [t('validUntil'), dayIn(entry.du, formats.day)],
    ];
  }

  if (type === 'vaccination') {
    return [
      [t('vaccine'), meaningOf('mp', entry.mp, wording)],
      [t('vaccineType'), meaningOf('vp', entry.vp, wording)],
      [t('maker'), meaningOf('ma', entry.ma, wording)],
      [t('dose'), `${entry.dn}/${entry.sd}`],
      [t('vaccinatedOn'), dayIn(entry.dt, formats.day)],
    ];
  }

  const sampledAt = Date.parse(entry.sc);

  return [
    [t('result'), meaningOf('tr', entry.tr, wording)],
    [t('testType'), meaningOf('tt', entry.tt, wording)],
    [t('testName'), entry.nm || meaningOf('device', entry.ma ?? '', wording)],
    [t('sampledAt'), Number.isNaN(sampledAt) ? entry.sc : formats.dateTime(sampledAt)],
    [t('centre'), entry.tc ?? ''],
  ];
}

function meaningOf(
  field: Parameters<typeof displayText>[1],
  code: string,
  { lists, t }: Wording,
): string {
  const key = PLAIN_CODES.get(code);

  return key ? t(key) : displayText(lists, field, code);
}
