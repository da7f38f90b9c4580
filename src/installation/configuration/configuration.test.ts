import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../test/support/storage.ts';
import { configureStart } from './configuration.ts';

function configure({ file, set, env = {} }) {
  const data = scratchFolder();
  if (file) writeFileSync(join(data, 'settings.json'), file);

  return configureStart({ data, set }, {}, env);
}

test('a flag beats the environment, which beats the file', () => {
  const { settings } = configure({
    file: '{ "port": 1, "host": "file", "results": { "redeemAfterDays": 10 } }',
    env: { BEFUND_PORT: '2', BEFUND_HOST: 'environment', BEFUND_RESULTS_REDEEM_AFTER_DAYS: '' },
    set: [['port', '3']],
  });

  expect(settings).toMatchObject({
    port: 3,
    host: 'environment',
    results: { redeemAfterDays: 10, deleteAfterDays: 90 },
  });
});

const TEXT = '{\r\n  // Ours\r\n  "operator": { "name": "Köln", },\r\n}\r\n';

test.each([
  ['UTF-8 with a byte-order mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
])(
  'a settings file in %s, with comments and trailing commas, reads like a clean one',
  (_form, file) => {
    expect(configure({ file }).settings.operator.name).toBe('Köln');
  },
);

test('a path in the file starts at the file', () => {
  const { settings, dataFolder } = configure({
    file: '{ "verification.hotlineKey": "hotline.pem" }',
  });

  expect(settings.verification.hotlineKey).toBe(join(dataFolder, 'hotline.pem'));
});

test.each([
  [{ file: '{\n"port": }' }, 'line 2, is not JSON'],
  [{ file: Buffer.from(TEXT, 'latin1') }, 'save it as UTF-8'],
  [{ file: '{ "idle_minutes": 5 }' }, 'Did you mean "centre.idleMinutes"?'],
  [{ env: { BEFUND_PORT: 'many' } }, 'port (from BEFUND_PORT) must be a whole number'],
  [{ set: [['centre.uploadRetries', '6']] }, 'from 3 to 5'],
  [{ set: [['results.deleteAfterDays', '20']] }, 'must not be below'],
  [{ set: [['publicUrl', 'https://a.example/app']] }, 'must have no path'],
  [{ set: [['centre.resultServerUrl', 'https://a.example']] }, 'needs either'],
])('a faulty setting is named (%#)', (given, message) => {
  expect(() => configure(given)).toThrow(message);
});
