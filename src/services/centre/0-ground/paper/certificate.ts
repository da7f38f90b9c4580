import { type Block, columns, framed, mm, type Optional, rule, stack } from './blocks.ts';
import * as texts from './certificate-texts.ts';
import { qrCode } from './codes.ts';
import type { ResultCertificate } from './contents.ts';
import { A4, print } from './page.ts';
import { addressOf, birthDateOf, joined, kitOf, zonedMomentOf } from './spelling.ts';
import {
  type Bilingual,
  both,
  DISEASE_TERMS,
  FINDING_TERMS,
  KIND_TERMS,
  SEX_TERMS,
} from './terms.ts';
import { text } from './text.ts';

const GAP = mm(8);
const CODE_SIZE = mm(54);

/** One A4 page in German and English. */
export async function renderCertificate(certificate: ResultCertificate): Promise<Buffer> {
  const { organisation, site, isCorrection, appLink, euCertificate, printedAt } = certificate;

  const content = stack(
    [
      stack([
        text('Testbescheinigung · Test certificate', { size: 19, bold: true }),
        text(organisation, { size: 10, bold: true }),
        text(joined([site.name, site.address, site.phone, site.email]), { size: 9 }),
      ]),
      isCorrection && stack(texts.CORRECTION.map((line) => text(line, { size: 10, bold: true }))),
      result(certificate),
      columns([personFacts(certificate), testFacts(certificate)], GAP),
      rule(),
      advice(certificate),
      columns(
        [
          euCertificate && captioned(await qrCode(euCertificate, CODE_SIZE, 'Q'), texts.EU_CODE),
          appLink && captioned(await qrCode(appLink, CODE_SIZE), texts.APP_CODE),
        ],
        GAP,
      ),
      rule(),
      text(`${texts.NO_SIGNATURE.join(' ')} ${zonedMomentOf(site, printedAt)}`, { size: 7.5 }),
    ],
    mm(4),
  );

  return print(A4, { ...certificate, title: 'Testbescheinigung' }, content);
}

function result({ outcome, disease, kind }: ResultCertificate): Block {
  const test = `${DISEASE_TERMS[disease].pathogen}: ${both(KIND_TERMS[kind])}`;

  return framed(
    stack([
      text(both(FINDING_TERMS[outcome]).toUpperCase(), { size: 24, bold: true, align: 'centre' }),
      text(test, { size: 10, align: 'centre' }),
    ]),
    mm(3),
    outcome === 'positive' ? 3 : 1,
  );
}

function fact(label: string, value: string | null | undefined, bold = false): Optional {
  return (
    value && stack([text(label, { size: 7.5, colour: '#444' }), text(value, { size: 10.5, bold })])
  );
}

function personFacts({ person }: ResultCertificate): Block {
  return stack(
    [
      fact('Familienname · Family name', person.familyName, true),
      fact('Vorname · Given name', person.givenName, true),
      fact('Geburtsdatum · Date of birth (DD.MM.YYYY)', birthDateOf(person), true),
      fact('Geschlecht · Sex', person.sex && both(SEX_TERMS[person.sex])),
      fact('Anschrift · Address', addressOf(person)),
      fact('Kontakt · Contact', joined([person.phone, person.email])),
    ],
    mm(1.8),
  );
}

function testFacts({ site, sampledAt, resultAt, sampleId, kit, tester }: ResultCertificate): Block {
  return stack(
    [
      fact('Probenahme · Sample taken', zonedMomentOf(site, sampledAt), true),
      fact('Ergebnis vom · Result recorded', zonedMomentOf(site, resultAt)),
      fact('Proben-ID · Sample ID', sampleId),
      fact('Test · Test kit', kitOf(kit)),
      fact('Charge · Lot', kit?.lot),
      fact('Ausgewertet von · Read by', tester),
    ],
    mm(1.8),
  );
}

function advice({ outcome, kind }: ResultCertificate): Block {
  const needsPcr = outcome === 'positive' && kind === 'antigen';

  const paragraphs = texts.ADVICE[outcome].map((paragraph, language) =>
    joined([paragraph, needsPcr ? texts.CONFIRM_BY_PCR[language] : null], ' '),
  );

  return columns(
    paragraphs.map((paragraph) => text(paragraph, { size: 9 })),
    GAP,
  );
}

function captioned(code: Block, caption: Bilingual): Block {
  return stack([code, ...caption.map((line) => text(line, { size: 8.5, align: 'centre' }))]);
}
