import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { befund } from './support/command.ts';
import { longList, workbook } from './support/lists.ts';

const folder = mkdtempSync(join(tmpdir(), 'befund-lists-'));
afterAll(() => rmSync(folder, { recursive: true }));

function check(content, ...flags) {
  writeFileSync(join(folder, 'list'), content);

  return befund(['roster', 'check', join(folder, 'list'), ...flags]);
}

test('roster check prints the people, and apart from them what it left out', async () => {
  const rows = [
    ['Zimmer', 'Name', 'Vorname', 'Geboren'],
    [12, 'Lorenzen', 'Edda', new Date('1938-11-02')],
  ];
  const { status, out, err } = await check(await workbook({ Liste: rows }));

  expect(status).toBe(0);
  expect(JSON.parse(out)).toEqual([
    { givenName: 'Edda', familyName: 'Lorenzen', birthDate: '1938-11-02' },
  ]);
  expect(err).toContain('column A (Zimmer): This column is not imported.');
});

test('a fault names row, column, value and the way out', async () => {
  const list = 'First name,Last name,Born\nEva,Roth,01/02/1990';
  const refused = await check(list);
  const told = await check(list, '--date-order', 'month-first');

  expect(refused).toMatchObject({ status: 1, out: '' });
  expect(refused.err).toMatch(/row 2, column C \(Born\), "01\/02\/1990": .*--date-order/);
  expect(JSON.parse(told.out)[0].birthDate).toBe('1990-01-02');
});

test('10,000 people come out whole', async () => {
  expect(JSON.parse((await check(longList(10_000))).out)).toHaveLength(10_000);
});

test('a missing file and a folder are named', async () => {
  const missing = await befund(['roster', 'check', join(folder, 'nothing')]);

  expect(missing).toMatchObject({ status: 1, err: expect.stringContaining('no such file') });
  expect((await befund(['roster', 'check', folder])).err).toContain('it is a folder');
});
