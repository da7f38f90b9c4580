import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import PdfDocument from 'pdfkit';
import QrCode from 'qrcode';
import { expect, test } from 'vitest';
import { createCertificateClient } from '#client/index.ts';
import { createIssuer, rule } from '../../support/certificates.ts';
import { befund, befundUp } from '../../support/command.ts';
import { newStorage, scratchFolder } from '../../support/storage.ts';
import { hasVectors, readVectors, vectorPath } from '../../support/vectors.ts';

const VALID = 'VALID\nName: Jörg Weißmüller (WEISSMUELLER<<JOERG)\nBorn: 1984-03-07\n';
const issuer = await createIssuer();

function fileWith(content) {
  const path = join(scratchFolder(), 'file');
  writeFileSync(
    path,
    typeof content === 'string' || content instanceof Uint8Array
      ? content
      : JSON.stringify(content),
  );

  return path;
}

const checkAlone = (source, ...flags) =>
  befund(['cert', 'check', source, '--signers', fileWith(issuer.pem), ...flags]);

test('an operator imports, lists, revokes and removes while the server runs', async () => {
  const storage = await newStorage();
  const { endpoints } = await befundUp(storage);
  const phone = createCertificateClient({ url: endpoints.public });
  const run = (...args) => befund(args, { storage });
  const text = await issuer.mint('vaccination');

  expect(await run('cert', 'check', text)).toMatchObject({
    status: 1,
    out: expect.stringContaining('no trusted signer'),
  });
  expect((await run('trust', 'import', 'signers', fileWith(issuer.pem))).out).toContain('1 new');
  expect(await befund(['cert', 'check', text, '--url', endpoints.public])).toMatchObject({
    status: 0,
    out: VALID,
  });

  const refusing = fileWith([rule({ Logic: false }), rule({ Version: '1.0.1', Logic: false })]);
  const before = await phone.downloadTrustLists();

  for (const faulty of [fileWith('{'), fileWith([])]) {
    expect(await run('trust', 'import', 'rules', refusing, faulty)).toMatchObject({
      status: 1,
      err: expect.stringContaining(faulty),
    });
  }
  expect(await phone.downloadTrustLists()).toEqual(before);

  await run('trust', 'import', 'rules', refusing);
  expect((await run('cert', 'check', text)).out).toContain('does not meet the rules');
  expect((await run('trust', 'remove', 'rules', 'GR-DE-0001', 'GR-DE-0002')).err).toContain(
    '"GR-DE-0002" is not',
  );
  expect((await run('trust', 'remove', 'rules', 'GR-DE-0001')).out).toBe('Removed 2.\n');

  await run('trust', 'revoke', text);
  expect((await run('cert', 'check', text)).out).toBe('NOT VALID: it was revoked.\n');

  const signers = JSON.parse((await run('trust', 'list', 'signers', '--json')).out);
  const own = signers.find(({ signs }) => signs === 'test');
  expect((await run('trust', 'remove', 'signers', own.name)).err).toContain('in use');

  await run('trust', 'remove', 'signers', Buffer.from(issuer.kid).toString('base64'));
  expect((await phone.downloadTrustLists()).signers.map(({ kid }) => kid)).toEqual([own.name]);
});

test('a certificate is read from a text file, a transparent picture, a photo and a PDF', async () => {
  const [text, expired] = [
    await issuer.mint('recovery'),
    await issuer.mint('test', { at: new Date('2022-01-01') }),
  ];
  const picture = await QrCode.toBuffer(text, { color: { light: '#00000000' } });

  const photo = createCanvas(3000, 2000);
  const context = photo.getContext('2d');
  context.fillStyle = '#ccc';
  context.fillRect(0, 0, 3000, 2000);
  context.rotate(0.2);
  context.drawImage(await loadImage(picture), 900, 200, 1100, 1100);

  const pdf = new PdfDocument({ size: 'A4' });
  pdf.image(picture, 300, 60, { width: 150 });
  pdf.addPage().image(await QrCode.toBuffer(expired), 60, 60, { width: 150 });
  pdf.end();

  expect(await checkAlone(fileWith(`\ufeff${text} \r\n`))).toEqual({
    status: 0,
    out: VALID,
    err: '',
  });
  expect((await checkAlone(fileWith(photo.toBuffer('image/jpeg')))).out).toBe(VALID);
  expect(await checkAlone(fileWith(picture))).toEqual({ status: 0, out: VALID, err: '' });
  expect(await checkAlone(fileWith(await buffer(pdf)))).toEqual({
    status: 1,
    out: `${VALID}\nNOT VALID: it has expired.\n`,
    err: '',
  });
});

test('what holds no certificate is named, and a name cannot steer the terminal', async () => {
  const link = await QrCode.toBuffer('https://befund.example');

  for (const [content, words] of [
    [link, 'holds no code'],
    [link.subarray(0, 20), 'damaged'],
    [Buffer.from('ffd8ffe000104a464946', 'hex'), 'damaged'],
    ['GIF89a', 'save it as PNG'],
    ['%PDF-1.7 and no more', 'Cannot read the PDF'],
  ]) {
    expect(await checkAlone(fileWith(content))).toMatchObject({
      status: 1,
      out: '',
      err: expect.stringContaining(words),
    });
  }

  const sly = await issuer.mint('test', { nam: { fn: 'A\x1b[2J\nBorn: 2000', fnt: 'A' } });
  expect((await checkAlone(sly)).out).toBe(
    'VALID\nName: A\ufffd[2J\ufffdBorn: 2000 (A)\nBorn: 1984-03-07\n',
  );
});

test.skipIf(!hasVectors)("the EU's pictures read as their texts", async () => {
  const { certificatesIn } = await import('#cli/certificates/codes.ts');
  const cases = readVectors('wallet/hcert.json').cases.filter(({ image }) => image);

  for (const { image, PREFIX } of cases) {
    expect(await certificatesIn(vectorPath(`wallet/${image}`))).toEqual([PREFIX]);
  }
  expect(cases).toHaveLength(6);
});
