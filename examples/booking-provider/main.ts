/** A railway that asks for a certificate with each booking. docs/tickets.md says how to run it. */

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { startProvider } from './server.ts';

const { values } = parseArgs({
  options: {
    keys: { type: 'string', default: 'nordbahn' },
    validation: { type: 'string', default: 'http://127.0.0.1:7401/validation' },
    port: { type: 'string', default: '7500' },
  },
});

try {
  const { url } = await startProvider({
    cert: readFileSync(join(values.keys, 'cert.pem'), 'utf8'),
    key: readFileSync(join(values.keys, 'key.pem'), 'utf8'),
    validationUrl: values.validation,
    port: Number(values.port),
  });

  console.log(`Book a journey at ${url}`);
} catch (error) {
  console.error(`Cannot start: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
