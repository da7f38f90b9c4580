import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

const BUILT = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

/** Node parses extra authorities at each start, and no test reaches a server that needs them. */
const NOT_INHERITED = /^BEFUND_|^NODE_EXTRA_CA_CERTS$/;

function environment(storage, env) {
  const inherited = Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name));

  return {
    ...Object.fromEntries(inherited),
    ...(storage?.database && { BEFUND_DATABASE: storage.database }),
    ...env,
  };
}

/** Runs the built command to its end, on `storage` if that is given. */
export function befund(args, { storage, env } = {}) {
  const all = [BUILT, ...args, ...(storage ? ['--data', storage.dataFolder] : [])];
  const options = { env: environment(storage, env), maxBuffer: 64 * 1024 * 1024 };

  return new Promise((resolve) => {
    execFile(process.execPath, all, options, (error, out, err) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, out, err }),
    );
  });
}

/** Starts `befund up`, or `befund serve` with those services, as a process of its own, and resolves once it is ready. */
export async function befundUp(storage, args = [], { env, script = BUILT, serve } = {}) {
  const all = [
    script,
    ...(serve ? ['serve', ...serve] : ['up']),
    '--data',
    storage.dataFolder,
    '--port',
    '0',
    ...args,
  ];
  const child = spawn(process.execPath, all, { env: environment(storage, env) });
  const closed = once(child, 'close');
  const printed = { out: '', err: '' };

  const kill = async (signal) => {
    child.kill(signal);
    return (await closed)[0];
  };
  onTestFinished(() => kill('SIGKILL').then(() => {}));

  await new Promise((resolve, reject) => {
    for (const name of ['out', 'err']) {
      child[`std${name}`].on('data', (chunk) => {
        printed[name] += chunk;
        if (printed.err.includes('"msg":"ready"') && printed.out.includes('is running')) resolve();
      });
    }

    closed.then(() => reject(new Error(`befund up ended early: ${printed.err}`)));
  });

  const endpoints = JSON.parse(readFileSync(join(storage.dataFolder, 'endpoints.json'), 'utf8'));
  return { endpoints, printed, kill, pid: child.pid };
}

/** The files that `partner add` wrote. */
export function certificateIn(folder) {
  return Object.fromEntries(
    ['cert', 'key', 'ca'].map((name) => [name, readFileSync(join(folder, `${name}.pem`))]),
  );
}
