import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createProgram } from '#cli/program.ts';
import * as inBrowsers from '#client/browser.ts';
import * as client from '#client/index.ts';
import { CATALOGUE } from '#installation/configuration/settings.ts';
import * as protocol from '#protocol/index.ts';
import { send } from '../support/http.ts';
import { startNetwork } from '../support/network.ts';

const LISTENERS = ['portal', 'public', 'partner', 'gateway', 'internal'];

function exportsOf(modules) {
  return Object.entries(modules).flatMap(([name, module]) =>
    Object.keys(module).map((exported) => `export ${name} ${exported}`),
  );
}

function commandsOf(command, path = 'command befund') {
  const own = [path, ...command.options.map(({ long }) => `${path} ${long}`)];

  return [...own, ...command.commands.flatMap((one) => commandsOf(one, `${path} ${one.name()}`))];
}

async function routesOf({ endpoints }, listener) {
  const tls = { ca: readFileSync(endpoints.ca) };
  const { body } = await send(`${endpoints[listener]}/openapi.json`, { method: 'GET', tls });

  return Object.entries(body.paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `route ${listener} ${method.toUpperCase()} ${path}`),
  );
}

test('every released export, command, flag, setting and route is still there', async () => {
  const settings = {
    'validation.enabled': true,
    'reissuing.enabled': true,
    'certificates.offerSigner': true,
  };
  const network = await startNetwork({ settings });

  const released = readFileSync('test/released/interface.txt', 'utf8').trim().split('\n');
  const current = [
    ...exportsOf({ protocol, client, 'client-in-browsers': inBrowsers }),
    ...commandsOf(await createProgram()),
    ...CATALOGUE.map(({ name }) => `setting ${name}`),
    ...(await Promise.all(LISTENERS.map((listener) => routesOf(network, listener)))).flat(),
  ];

  const without = (all, others) => all.filter((line) => !others.includes(line));

  expect(without(released, current), 'programs rely on these').toEqual([]);
  expect(without(current, released), 'add these to interface.txt').toEqual([]);
});
