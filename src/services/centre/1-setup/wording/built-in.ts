import type { Language } from '#locales/languages.ts';
import { textsIn } from '#platform/base/catalogues.ts';
import type { Operator } from '../../0-ground/context.ts';
import type { Texts } from './texts.ts';

const SECTIONS = [
  'choice',
  'centre',
  'server',
  'code',
  'keepCode',
  'period',
  'withdrawal',
  'certificate',
  'under16',
] as const;

const STAFF_SECTIONS = ['account', 'log', 'device', 'rights'] as const;

export function builtInTexts(language: Language, { name, resultDays }: Operator): Texts {
  const t = textsIn(language, 'centre');
  const values = { operator: name, count: resultDays };

  const consent = (to: keyof Texts['consents']): Texts['consents'][typeof to] => ({
    firstPerson: t(`consents.${to}.firstPerson`, values),
    attested: t(`consents.${to}.attested`, values),
  });

  return {
    consents: {
      anonymous: consent('anonymous'),
      personal: consent('personal'),
      certificate: consent('certificate'),
    },
    notice: {
      title: t('notice.title'),
      sections: SECTIONS.map((section) => ({
        heading: t(`notice.${section}.heading`),
        text: t(`notice.${section}.text`, values),
      })),
    },
    staffNotice: {
      title: t('staffNotice.title'),
      sections: STAFF_SECTIONS.map((section) => ({
        heading: t(`staffNotice.${section}.heading`),
        text: t(`staffNotice.${section}.text`),
      })),
    },
  };
}
