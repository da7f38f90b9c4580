import { expect, test } from 'vitest';
import { generateKeys, parseKeyring } from './keyring.ts';

const keys = generateKeys();
const keyring = parseKeyring(keys);

test('a sealed value opens only unchanged, in its place and with its key', () => {
  const sealed = keyring.sealJson('row/1', { name: 'Erika' });

  expect(keyring.openJson('row/1', sealed)).toEqual({ name: 'Erika' });
  expect(() => keyring.openJson('row/2', sealed)).toThrow();
  expect(() => parseKeyring(generateKeys()).openJson('row/1', sealed)).toThrow();

  for (const at of sealed.keys()) {
    const changed = Buffer.from(sealed);
    changed[at] ^= 1;

    expect(() => keyring.openJson('row/1', changed), `byte ${at}`).toThrow();
  }
});

test('sealed values give away neither that they are equal nor how long they are', () => {
  const [first, second, longer] = ['invalid', 'invalid', 'withdrawn'].map((value) =>
    keyring.sealJson('row', value),
  );

  expect(first.equals(second)).toBe(false);
  expect(longer).toHaveLength(first.length);
});

test('after a new key is added, old values open and look-ups stay the same', () => {
  const rotated = parseKeyring(`${keys},2=${generateKeys().slice(-43)}`);

  expect(rotated.openJson('row', keyring.sealJson('row', 1))).toBe(1);
  expect(() => keyring.openJson('row', rotated.sealJson('row', 1))).toThrow('unknown key');
  expect(rotated.lookup('id', 'a')).toEqual(keyring.lookup('id', 'a'));
});

test.each(['', 'secret', keys.slice(0, -1), keys.split(',')[1]])(
  'malformed keys are refused (%#)',
  (text) => {
    expect(() => parseKeyring(text)).toThrow('not of the form');
  },
);
