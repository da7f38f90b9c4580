import {
  constants,
  createCipheriv,
  createDecipheriv,
  privateDecrypt,
  publicEncrypt,
} from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { encodeClaims } from './claims.ts';
import { digestOf } from './cose.ts';
import { createCertificateKey, decryptPayload, encryptPayload } from './encryption.ts';
import { testCertificateClaims } from './test-certificate.ts';
import { transliterate } from './transliterate.ts';
import { checkCharacterOf, createUvci } from './uvci.ts';

const PAYLOAD = Buffer.from('a401624445041a60b8a820061a60b60520390103a101a0', 'hex');
const hex = (bytes) => Buffer.from(bytes).toString('hex');

test("the payload and its hash are the original's, byte for byte", () => {
  const times = { issuedAt: new Date(0x60b60520 * 1000), expiresAt: new Date(0x60b8a820 * 1000) };

  expect(hex(encodeClaims({ hcert: {}, issuer: 'DE', ...times }))).toBe(hex(PAYLOAD));
  expect(hex(digestOf(PAYLOAD))).toBe(
    '88465cf5eb2c643af28a1783fc34e5572e61a581c5f1caefa6bf7e6db31e69d6',
  );
});

test('the encryption is what another implementation reads and writes', async () => {
  const { publicKey, privateKey } = await createCertificateKey();
  const oaep = { format: 'der', padding: constants.RSA_PKCS1_OAEP_PADDING, oaepHash: 'sha256' };
  const iv = Buffer.alloc(16);

  const sent = await encryptPayload(PAYLOAD, publicKey);
  const dek = privateDecrypt(
    { ...oaep, type: 'pkcs8', key: Buffer.from(privateKey, 'base64') },
    sent.wrappedKey,
  );
  const decipher = createDecipheriv('aes-256-cbc', dek, iv);

  expect(sent.wrappedKey).toHaveLength(384);
  expect(Buffer.concat([decipher.update(sent.ciphertext), decipher.final()])).toEqual(PAYLOAD);

  const counting = Uint8Array.from({ length: 32 }, (_, index) => index);
  const cipher = createCipheriv('aes-256-cbc', counting, iv);
  const ciphertext = Buffer.concat([cipher.update(PAYLOAD), cipher.final()]);
  const wrappedKey = publicEncrypt(
    { ...oaep, type: 'spki', key: Buffer.from(publicKey, 'base64') },
    counting,
  );

  expect(ciphertext.toString('base64')).toBe('DW7YFlTwG5nOGy2NFcPgn17/k8PIH9Uunjbn5Q94Jhc=');
  expect(hex(await decryptPayload({ ciphertext, wrappedKey }, privateKey))).toBe(hex(PAYLOAD));
});

test('a certificate id ends in its check character', () => {
  const id = createUvci('DE');

  expect(checkCharacterOf('URN:UVCI:V1:DE:DMN3L94E7PBDYYLAPNNSS5T21')).toBe('8');
  expect(id).toMatch(/^URN:UVCI:V1:DE:[0-9A-Y]{25}.$/);
  expect(id.at(-1)).toBe(checkCharacterOf(id.slice(0, -1)));
});

describe('transliteration', () => {
  test.each([
    ['Größwang-Übelacker', 'GROESSWANG<UEBELACKER'],
    ['Mu\u0308ller', 'MUELLER'],
    ["N'Golo", 'NGOLO'],
    ['D’Arcy ʻIolani', 'DARCY<IOLANI'],
    ['Işıl Çağla İnce', 'ISIL<CAGLA<INCE'],
    ['  Anna -  Lena, Dr. ', 'ANNA<LENA<DR'],
    ['Åse Sørensen Þór Æ Œ ẞ ĳ', 'AASE<SOERENSEN<THOR<AE<OE<SS<IJ'],
    ['Łukasz Đorđević Ștefan Őry', 'LUKASZ<DORDEVIC<STEFAN<ORY'],
    ['Nguyễn Thị Hương', 'NGUYEN<THI<HUONG'],
    ['Henry 8', 'HENRY<VIII'],
    ['Щербакова Юлия Игорьевна', 'SHCHERBAKOVA<IULIIA<IGOREVNA'],
    ['Фёдор Хрущёв', 'FEDOR<KHRUSHCHEV'],
    ['Љубиша Ђурић', 'LJUBISHA<DURIC'],
    ['مُحَمَّد', 'MXHMMD'],
    ['فاطمة الزهراء', 'FAXTTMXAH<ALZHRAXE'],
    ['Παπαδόπουλος Ευάγγελος Ευθύμιος', 'PAPADOPOULOS<EVANGELOS<EFTHYMIOS'],
    ['王', undefined],
    ['דוד Levi', undefined],
  ])('%s', (name, spelled) => {
    expect(transliterate(name)).toBe(spelled);
  });

  test('whatever comes out fits the schema, and stays as it is', () => {
    const letters = fc.integer({ min: 0x20, max: 0x6ff }).map((code) => String.fromCodePoint(code));
    const latin = fc.constantFrom(...'aäß -');

    const holds = (name) => {
      const spelled = transliterate(name) ?? '';

      expect(spelled).toMatch(/^([A-Z]([A-Z<]{0,78}[A-Z])?)?$/);
      expect(transliterate(spelled)).toBe(spelled);
    };

    const names = fc.oneof(fc.string({ unit: letters }), fc.string({ unit: latin, minLength: 70 }));
    fc.assert(fc.property(names, holds), { seed: 4, numRuns: 1000 });
  });
});

describe("a test certificate's holder", () => {
  const holderOf = (person) => {
    const whole = { givenName: 'Li', familyName: 'Wang', birthDate: '1984-03-07', ...person };
    const details = { person: whole, kind: 'antigen', sampledAt: new Date(), issuer: 'Amt' };

    return testCertificateClaims(details, 'id').hcert;
  };

  test('can have one name, a long one, or a spelling from the passport', () => {
    expect(holderOf({ givenName: '' }).nam).toEqual({ fn: 'Wang', fnt: 'WANG' });
    expect(holderOf({ familyName: 'ü'.repeat(90) }).nam).toMatchObject({
      fn: 'ü'.repeat(80),
      fnt: 'UE'.repeat(40),
    });
    expect(holderOf({ familyName: '王', standardFamilyName: 'WANG' }).nam.fnt).toBe('WANG');
    expect(() => holderOf({ givenName: '', familyName: ' ' })).toThrow('no name');
    expect(() => holderOf({ standardGivenName: 'Li' })).toThrow('standardGivenName');
  });

  test.each(['', '1984', '1984-03'])('can be born in %j', (birthDate) => {
    expect(holderOf({ birthDate }).dob).toBe(birthDate);
  });

  test.each(['1899-12-31', '1984-13', '1984-02-30'])('cannot be born in %s', (birthDate) => {
    expect(() => holderOf({ birthDate })).toThrow('birthDate');
  });
});
