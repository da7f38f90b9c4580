import { execFileSync, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { resultKeyOf } from '#protocol/results/ids.ts';
import { befund, befundUp, certificateIn } from './support/command.ts';
import { send } from './support/http.ts';
import { newStorage, scratchFolder } from './support/storage.ts';

const canLimitFiles = spawnSync('prlimit', ['--version']).status === 0;
const NEGATIVE = 6;
const PENDING = 5;

test.skipIf(!canLimitFiles)(
  'when SQLite cannot grow its files, no upload gets a false 204',
  async () => {
    const [storage, folder] = [await newStorage(), scratchFolder()];
    let server = await befundUp(storage, [], { serve: ['results'] });
    await befund(['partner', 'add', 'Labor Nord', '--out', folder], { storage });

    const tls = certificateIn(folder);
    const post = (path, body) =>
      send(`${server.endpoints.partner}/api/v1/quicktest/${path}`, { body, tls });
    const limitFilesTo = (size) =>
      execFileSync('prlimit', [`--pid=${server.pid}`, `--fsize=${size}:`]);
    const uploads = [];

    async function upload() {
      const ids = Array.from({ length: 100 }, () => randomBytes(32).toString('hex'));
      const testResults = ids.map((id) => ({ id, result: NEGATIVE }));
      const { status } = await post('results', { testResults });

      uploads.push({ status, ends: [ids[0], ids.at(-1)] });
      return status;
    }

    limitFilesTo(1_000_000);
    while (uploads.length < 200 && uploads.every(({ status }) => status === 204)) {
      await Promise.all([upload(), upload(), upload()]);
    }
    expect(new Set(uploads.map(({ status }) => status))).toEqual(new Set([204, 500]));

    limitFilesTo('unlimited');
    expect(await upload()).toBe(204);

    await server.kill('SIGKILL');
    server = await befundUp(storage, [], { serve: ['results'] });

    for (const { status, ends } of uploads) {
      for (const id of ends) {
        const { body } = await post('result', { id: resultKeyOf('antigen', id) });
        expect(body.testResult).toBe(status === 204 ? NEGATIVE : PENDING);
      }
    }
  },
);
