import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { befund, befundUp } from './command.ts';
import { newStorage } from './storage.ts';

const EXAMPLE = readFileSync('deploy/nginx.conf', 'utf8');

const LOCATIONS = [...EXAMPLE.matchAll(/location ~ (\S+) \{\s+proxy_pass http:\/\/(\w+);/g)].map(
  ([, pattern, service]) => ({ pattern: new RegExp(pattern), service }),
);

/** The service that the example proxy passes a public path to. */
export function serviceAt(path) {
  return LOCATIONS.find(({ pattern }) => pattern.test(path)).service;
}

/** A reverse proxy on loopback with the example's rules. `urlOf` gives a service's public port. */
export async function startProxy(urlOf) {
  const proxy = createServer((incoming, outgoing) => {
    const { method, headers, url } = incoming;
    const passed = request(
      urlOf(serviceAt(url.split('?')[0])) + url,
      { method, headers },
      (answer) => answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
    );

    incoming.pipe(passed).on('error', () => outgoing.destroy());
  });

  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void proxy.close().closeAllConnections());

  return `http://127.0.0.1:${proxy.address().port}`;
}

export const asFlags = (settings) =>
  Object.entries(settings).flatMap(([name, value]) => ['--set', `${name}=${value}`]);

/** Runs commands that must succeed, and gives what they print. */
export function commandsOn(storage) {
  return async (...args) => {
    const { status, out, err } = await befund(args, { storage });
    expect(status, err).toBe(0);

    return out;
  };
}

/** Lets a service call its providers, and gives the settings that say where they are. */
export async function admit(caller, providers) {
  const folder = join(caller.storage.dataFolder, 'keys', 'remote');
  for (const { run } of providers) await run('service', 'add', caller.name, '--out', folder);

  return Object.fromEntries(providers.map(({ name, internal }) => [`remote.${name}`, internal]));
}

/** One service as a process, with a data folder, database, keys and authority of its own. */
export async function serveAlone(name, { settings = {}, admittedBy = [], storage } = {}) {
  storage ??= await newStorage();

  const remote = await admit({ name, storage }, admittedBy);
  const running = await befundUp(storage, asFlags({ ...remote, ...settings }), { serve: [name] });
  const { internal } = running.endpoints;

  return { ...running, name, storage, internal, run: commandsOn(storage) };
}
