import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { createFederationClient } from '#client/index.ts';
import { certificateIn } from '../support/command.ts';
import { hexOf, keysOf } from '../support/federation.ts';
import { scratchFolder } from '../support/storage.ts';
import { persist } from './persist.ts';

/** One country that sends keys to the gateway, and another that fetches them at the end. */
export async function openBorder({ gateway: url, run }) {
  const since = new Date().toISOString().slice(0, 10);
  const [sender, receiver] = [await country('DE'), await country('FR')];
  const sent = [];

  async function country(code) {
    const folder = scratchFolder();
    const file = (name) => readFileSync(join(folder, `${name}.pem`));
    await run('gateway', 'add-country', code, '--out', folder);

    const signing = { cert: file('signing-cert'), key: file('signing-key') };
    const options = { url, ...certificateIn(folder), signing, anchor: file('anchor') };
    const client = createFederationClient(options);
    onTestFinished(client.close);

    return client;
  }

  return {
    sent,

    /** An upload whose answer was lost is there whole, or not at all. */
    async send() {
      const keys = keysOf('DE', 3);

      await persist(async (isRepeat) => {
        const { stored, duplicates } = await sender.upload(keys);
        if (!stored) expect([isRepeat, duplicates]).toEqual([true, [0, 1, 2]]);
      });
      sent.push(...hexOf(keys));
    },

    async received() {
      const keys = [];
      await run('jobs', 'run');

      for (let wanted = { since }; wanted; ) {
        const batch = await persist(() => receiver.download(wanted));

        keys.push(...batch.keys);
        wanted = batch.nextTag && { tag: batch.nextTag };
      }

      return hexOf(keys);
    },
  };
}
