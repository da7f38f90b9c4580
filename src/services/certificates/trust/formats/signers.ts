import * as z from 'zod/mini';
import { kidOf, readSignerCertificate } from '#protocol/certificates/signer-certificate.ts';
import { fromBase64, toBase64 } from '#protocol/lib/base64.ts';
import { FormatError, type Imported, readItems } from './json.ts';

const BEGIN = '-----BEGIN CERTIFICATE-----';
const END = '-----END CERTIFICATE-----';

const entrySchema = z.object({
  rawData: z.string(),
  kid: z.nullish(z.string()),
  certificateType: z.nullish(z.string()),
});

/** PEM with any number of certificates, or the EU gateway's trust list in JSON. Gives DER. */
export function readSigners(text: string): Imported<Uint8Array> {
  if (!/^\s*[[{]/.test(text)) return { entries: fromPem(text), skipped: [] };

  const items = readItems(text, entrySchema, (value) => Object(value).certificates ?? value);
  const imported: Imported<Uint8Array> = { entries: [], skipped: [] };

  for (const [index, { rawData, kid, certificateType }] of items.entries()) {
    const place = `entry ${index + 1}`;

    // The gateway lists the states' authorities and its own clients too, and they sign nothing.
    if (certificateType && certificateType.toUpperCase() !== 'DSC') {
      imported.skipped.push(`${place} is no document signer`);
      continue;
    }

    const der = toCertificate(rawData, place);
    if (kid && kid !== toBase64(kidOf(der))) {
      throw new FormatError(`${place}: "kid" is not that of its certificate`);
    }

    imported.entries.push(der);
  }

  return imported;
}

function fromPem(text: string): Uint8Array[] {
  const blocks = text.split(BEGIN).slice(1);
  if (blocks.length === 0) throw new FormatError('it holds no certificate in PEM, DER or JSON');

  return blocks.map((block, index) => {
    const place = `certificate ${index + 1}`;
    if (!block.includes(END)) throw new FormatError(`${place} is cut off`);

    return toCertificate(block.slice(0, block.indexOf(END)), place);
  });
}

function toCertificate(base64: string, place: string): Uint8Array {
  const der = fromBase64(base64.replace(/\s/g, ''));
  if (der && readSignerCertificate(der)) return der;

  throw new FormatError(`${place} is no X.509 certificate`);
}
