import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createTestLink } from '#protocol/index.ts';
import { PASSPHRASE } from '../support/backups.ts';
import { startFirefox, startWebKit } from '../support/engines.ts';
import { startNetwork } from '../support/network.ts';
import { ERIKA } from '../support/portal.ts';

/** Stretching a passphrase takes long on a busy machine. */
const PATIENCE = { interval: 250, timeout: 120_000 };

/** What a person does, in a tab that can only run scripts. Each step waits until it can be done. */
function personAt(tab) {
  const until = (script, ...values) => expect.poll(() => tab.run(script, ...values), PATIENCE);

  return {
    sees: (text) => until(() => document.body.textContent).toContain(text),

    presses: (text) =>
      until((name) => {
        const within = document.querySelector('dialog') ?? document;
        const controls = [...within.querySelectorAll('a, button')];
        const found = controls.find(({ textContent }) => textContent.trim().startsWith(name));
        found?.click();

        return found ? name : document.body.textContent;
      }, text).toBe(text),

    types: (text) =>
      until((value) => {
        const fields = [...document.querySelectorAll('dialog input')];

        for (const field of fields) {
          Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(
            field,
            value,
          );
          field.dispatchEvent(new Event('input', { bubbles: true }));
        }

        return fields.length;
      }, text).toBeGreaterThan(0),

    /** Ends once a page has loaded anew, as one does that comes back from the browser's cache. */
    async leaves(how) {
      await tab.run(() => Reflect.set(window, 'wasLeft', true));
      await tab.run(how);
      await until(() => 'wasLeft' in window).toBe(false);
    },

    /** No driver can answer the browser's own dialog, so the file is taken on its way there. */
    async saves(label) {
      await tab.run(() => {
        HTMLAnchorElement.prototype.click = function (...rest) {
          if (!this.download) HTMLElement.prototype.click.apply(this, rest);
        };
        URL.createObjectURL = (file) => {
          window.saved = file;
          return 'blob:';
        };
      });
      await this.presses(label);
      await until(() => 'saved' in window).toBe(true);

      return tab.run(async () => [...new Uint8Array(await window.saved.arrayBuffer())]);
    },

    async restores(bytes) {
      await until((content) => {
        const input = document.querySelector('input[type=file]');
        if (!input) return false;

        const chosen = new DataTransfer();
        chosen.items.add(new File([new Uint8Array(content)], 'backup'));
        input.files = chosen.files;

        return input.dispatchEvent(new Event('change', { bubbles: true }));
      }, bytes).toBe(true);

      await this.types(PASSPHRASE);
      await this.presses('Open');
      await this.presses('Add to this device');
      await this.sees('The backup is restored.');
    },
  };
}

test.each([
  ['WebKit', startWebKit],
  ['Firefox', startFirefox],
])(
  'in %s a result arrives, is saved, erased and restored, and shows offline',
  async (_, start) => {
    const network = await startNetwork({ live: true });
    const partner = await network.partner();
    const appUrl = network.endpoints.public;
    const code = createTestLink({ kind: 'antigen', appUrl, person: ERIKA });
    const tab = await start();
    const person = personAt(tab);

    await tab.goto(code.text);
    await person.presses('Agree and add the test');
    await person.sees('Waiting for the result');
    await person.presses('More');
    await partner.upload({ kind: 'antigen', results: [{ id: code.id, outcome: 'negative' }] });
    await person.presses('There is news');
    await person.sees('Negative');

    await tab.goto(`${appUrl}/backup`);
    await person.presses('Save a backup');
    await person.types(PASSPHRASE);
    const backup = await person.saves('Save the file');

    const otherTab = await tab.newTab();
    await otherTab.goto(appUrl);
    await personAt(otherTab).sees('Negative');

    // Going back and forth leaves pages in the browser's cache, with the database open.
    await tab.goto(appUrl);
    await person.sees('Negative');
    await person.leaves(() => location.assign('/about'));
    await person.sees('Reset the app');
    await person.leaves(() => history.back());
    await person.sees('Negative');
    await person.leaves(() => history.forward());
    await person.presses('Reset the app');
    await person.presses('Erase everything');
    await person.sees('Missing a result?');
    await person.leaves(() => history.back());
    await person.sees('Missing a result?');
    await personAt(otherTab).sees('Missing a result?');

    await expect.poll(() => tab.run(() => navigator.serviceWorker.controller !== null)).toBe(true);
    await network.stop();
    await tab.goto(`${appUrl}/backup`);
    await person.restores(backup);
    await person.restores([...readFileSync('test/released/app/format-1.backup')]);

    await tab.goto(appUrl);
    await person.sees('Positive');
    await person.presses('Negative');
    await person.sees('Erika Mustermann');
    await person.sees('This is the last known state.');
  },
  600_000,
);
