import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { befundUp } from '../support/command.ts';
import { send } from '../support/http.ts';
import { scratchFolder } from '../support/storage.ts';
import { offerBuiltAddon } from './addon.ts';

/** Without what `npm test` sets, which would point an inner npm at this project. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_local)|^NODE_ENV$/.test(name),
  ),
);

beforeEach(() => {
  Object.assign(env, offerBuiltAddon());
});

function run(cwd, command, ...args) {
  return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
}

/** The project's files as a clone has them: nothing built, nothing installed. */
function cleanCopy() {
  const folder = scratchFolder();
  const files = run(
    '.',
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ).split('\0');

  for (const file of files.filter((name) => name && existsSync(name)))
    cpSync(file, join(folder, file));
  return folder;
}

function tarball() {
  const copy = cleanCopy();
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'));

  return join(copy, run(copy, 'npm', 'pack', '--silent').trim().split('\n').at(-1));
}

function gitUrl() {
  const copy = cleanCopy();

  run(copy, 'git', 'init');
  run(copy, 'git', 'add', '.');
  run(
    copy,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.org',
    'commit',
    '-m',
    'Copy',
  );
  return `git+file://${copy}`;
}

test.each([
  ['npm pack', tarball],
  ['a git URL', gitUrl],
])(
  'installed from %s, it serves portal and app and runs the vendor example',
  async (_source, source) => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', source());

    const script = join(folder, 'node_modules', '.bin', 'befund');
    const { endpoints } = await befundUp({ dataFolder: join(folder, 'befund-data') }, [], {
      script,
    });

    for (const base of [endpoints.portal, endpoints.public]) {
      const [, main] = /src="(\/assets\/[^"]+)"/.exec((await send(base, { method: 'GET' })).text);

      expect((await send(base + main, { method: 'GET' })).status).toBe(200);
    }

    const [, example] = /```js\n(.*?)```/s.exec(readFileSync('docs/vendors.md', 'utf8'));
    const local = example
      .replace('https://127.0.0.1:7402', endpoints.partner)
      .replace('http://127.0.0.1:7401', endpoints.public);
    writeFileSync(join(folder, 'example.js'), local);

    run(folder, script, 'partner', 'add', 'Labor Nord', '--out', 'labor-nord');
    expect(run(folder, process.execPath, 'example.js')).toContain(`${endpoints.public}/s?v=1#`);
  },
);
