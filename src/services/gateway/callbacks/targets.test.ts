import { expect, test } from 'vitest';
import { isPublic, isRange, within } from '../ground/addresses.ts';
import { targetOf } from './targets.ts';

// These tests judge addresses as text. They look up no name and open no connection.

const resolvingTo =
  (...addresses) =>
  async () =>
    addresses.map((address) => ({ address, family: address.includes(':') ? 6 : 4 }));
const asWritten = async (host) => resolvingTo(host)();

test.each([
  ...['0.0.0.0', '10.0.0.1', '100.64.0.0', '100.127.255.255', '127.0.0.1', '127.255.0.1'],
  ...['169.254.0.1', '172.16.0.1', '172.31.255.255', '192.168.1.1', '192.0.0.8', '198.18.0.1'],
  ...['224.0.0.1', '255.255.255.255', '::', '::1', 'fe80::1', 'fc00::1', 'fd00::1', 'ff02::1'],
  ...['::ffff:127.0.0.1', '::ffff:a00:1', '64:ff9b::a00:1', '2002:a00:1::', '2001::1', '', 'x'],
])('%s is not public', (address) => {
  expect(isPublic(address)).toBe(false);
});

test.each(['9.255.255.255', '11.0.0.0', '100.63.255.255', '100.128.0.0', '172.32.0.0', '2a00::1'])(
  '%s is public',
  (address) => {
    expect(isPublic(address)).toBe(true);
  },
);

test('ranges hold their own addresses only', () => {
  const holds = within(['10.1.0.0/16', '127.0.0.1', 'fd00::/64']);

  expect(['10.1.2.3', '::ffff:10.1.2.3', '127.0.0.1', 'fd00::5'].every(holds)).toBe(true);
  expect(['10.2.0.0', '127.0.0.2', 'fd00:1::5', ''].some(holds)).toBe(false);
  expect(['10.0.0.0/33', '::/129', '10.0.0.0/', 'host', '10.0.0/8'].some(isRange)).toBe(false);
});

test.each(['2130706433', '0x7f.1', '0177.0.0.1', '127.1', '[::1]', '[::ffff:127.0.0.1]'])(
  'the spelling %s does not hide a loopback address',
  async (host) => {
    const url = `https://${host}/`;

    await expect(targetOf(url, undefined, asWritten)).rejects.toThrow('no public or allowed');
    await expect(targetOf(url, ['127.0.0.1', '::1'], asWritten)).resolves.toBeDefined();
  },
);

test('of a name with several addresses, only the permitted ones may be dialled', async () => {
  const resolve = resolvingTo('10.0.0.1', '11.0.0.1', '192.168.0.1');
  const dialled = async (ranges) =>
    (await targetOf('https://back-end.example/', ranges, resolve)).addresses.map((a) => a.address);

  expect(await dialled(undefined)).toEqual(['11.0.0.1']);
  expect(await dialled(['10.0.0.0/8'])).toEqual(['10.0.0.1', '11.0.0.1']);
});

test.each([
  'http://a.example/',
  'https://a.example/?',
  'https://a.example/?a=1',
  'https://a.example/#a',
  'https://user@a.example/',
  `https://a.example/${'a'.repeat(2000)}`,
  'a.example',
])('the form of a URL is checked: %.30s', async (url) => {
  await expect(targetOf(url, undefined, resolvingTo('11.0.0.1'))).rejects.toThrow('must be https');
});
