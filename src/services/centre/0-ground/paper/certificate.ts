import { directionOf, type Language } from '#locales/languages.ts';
import { type TextKey, textsIn } from '#platform/base/catalogues.ts';
import { latinOf, type NamePart } from '#protocol/people/names.ts';
import { both, german, inBoth, OFFICE_LANGUAGES } from '../bilingual.ts';
import { type Block, columns, framed, mm, type Optional, rule, stack } from './blocks.ts';
import { qrCode } from './codes.ts';
import type { ResultCertificate } from './contents.ts';
import { A4, print } from './page.ts';
import { addressOf, birthDateOf, joined, kitOf, zonedMomentOf } from './spelling.ts';
import { DISEASE_TERMS } from './terms.ts';
import { text } from './text.ts';

type Words = TextKey<'office.paper.certificate'>;

const GAP = mm(8);
const CODE_SIZE = mm(54);

/** One A4 page in German and English, with the advice in the person's language too. */
export async function renderCertificate(certificate: ResultCertificate): Promise<Buffer> {
  const { organisation, site, isCorrection, appLink, euCertificate, printedAt } = certificate;

  const content = stack(
    [
      stack([
        text(both('paper.certificate.title'), { size: 19, bold: true }),
        text(organisation, { size: 10, bold: true }),
        text(joined([site.name, site.address, site.phone, site.email]), { size: 9 }),
      ]),
      isCorrection &&
        stack(
          inBoth('paper.certificate.correction').map((line) =>
            text(line, { size: 10, bold: true }),
          ),
        ),
      result(certificate),
      columns([personFacts(certificate), testFacts(certificate)], GAP),
      rule(),
      advice(certificate),
      columns(
        [
          euCertificate && captioned(await qrCode(euCertificate, CODE_SIZE, 'Q'), 'euCode'),
          appLink && captioned(await qrCode(appLink, CODE_SIZE), 'appCode'),
        ],
        GAP,
      ),
      rule(),
      text(
        `${inBoth('paper.certificate.noSignature').join(' ')} ${zonedMomentOf(site, printedAt)}`,
        { size: 7.5 },
      ),
    ],
    mm(4),
  );

  return print(A4, { ...certificate, title: german('paper.certificate.title') }, content);
}

function result({ outcome, disease, kind }: ResultCertificate): Block {
  const test = `${DISEASE_TERMS[disease].pathogen}: ${both(`terms.kinds.${kind}`)}`;

  return framed(
    stack([
      text(both(`terms.outcomes.${outcome}`).toUpperCase(), {
        size: 24,
        bold: true,
        align: 'centre',
      }),
      text(test, { size: 10, align: 'centre' }),
    ]),
    mm(3),
    outcome === 'positive' ? 3 : 1,
  );
}

function fact(name: Words, value: string | null | undefined, bold = false): Optional {
  const label = both(`paper.certificate.${name}`);

  return (
    value && stack([text(label, { size: 7.5, colour: '#444' }), text(value, { size: 10.5, bold })])
  );
}

function personFacts({ person }: ResultCertificate): Block {
  const name = (part: NamePart): Optional => {
    const latin = latinOf(person, part);

    return (
      person[part] && stack([fact(part, person[part], true), latin && text(latin, { size: 10.5 })])
    );
  };

  return stack(
    [
      name('familyName'),
      name('givenName'),
      fact('birthDate', birthDateOf(person), true),
      fact('sex', person.sex && both(`terms.sexes.${person.sex}`)),
      fact('address', addressOf(person)),
      fact('contact', joined([person.phone, person.email])),
    ],
    mm(1.8),
  );
}

function testFacts({ site, sampledAt, resultAt, sampleId, kit, tester }: ResultCertificate): Block {
  return stack(
    [
      fact('sampledAt', zonedMomentOf(site, sampledAt), true),
      fact('resultAt', zonedMomentOf(site, resultAt)),
      fact('sampleId', sampleId),
      fact('kit', kitOf(kit)),
      fact('lot', kit?.lot),
      fact('tester', tester),
    ],
    mm(1.8),
  );
}

function advice(certificate: ResultCertificate): Block {
  const { outcome, kind, language = 'de' } = certificate;

  function adviceIn(one: Language): string {
    const t = textsIn(one, 'centre.paperAdvice');
    const needsPcr = outcome === 'positive' && kind === 'antigen';

    return joined([t(`outcomes.${outcome}`), t(outcome), needsPcr ? t('confirmByPcr') : null], ' ');
  }

  const isFurther = !OFFICE_LANGUAGES.some((one) => one === language);
  const isFromRight = directionOf(language) === 'rtl';

  return stack(
    [
      columns(
        OFFICE_LANGUAGES.map((one) => text(adviceIn(one), { size: 9 })),
        GAP,
      ),
      isFurther && text(adviceIn(language), { size: 10, isFromRight }),
    ],
    mm(3),
  );
}

function captioned(code: Block, name: Words): Block {
  const caption = inBoth(`paper.certificate.${name}`);

  return stack([code, ...caption.map((line) => text(line, { size: 8.5, align: 'centre' }))]);
}
