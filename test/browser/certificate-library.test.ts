import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { startBrowser } from '../support/browser.ts';
import { createIssuer } from '../support/certificates.ts';
import { scratchFolder } from '../support/storage.ts';
import { hasVectors, readVectors } from '../support/vectors.ts';

/** A page that has the library as `befund`, under a policy that forbids `eval`. */
async function pageWithLibrary() {
  const entry = join(scratchFolder(), 'entry.ts');
  const modules = ['src/protocol/index.ts', 'test/support/certificate-vectors.ts'];
  writeFileSync(
    entry,
    modules.map((path) => `export * from ${JSON.stringify(resolve(path))};`).join('\n'),
  );

  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, lib: { entry, name: 'befund', formats: ['iife'] } },
  });

  const server = createServer(({ url }, response) => {
    const isScript = url === '/befund.js';

    response.setHeader('content-security-policy', "default-src 'self'");
    response.setHeader('content-type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`);
    response.end(isScript ? output[0].code : '<script src="/befund.js"></script>');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());

  const page = await (await startBrowser()).phone();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);

  return page;
}

test('a browser checks certificates of both algorithms', async () => {
  const page = await pageWithLibrary();
  const stranger = await createIssuer();

  for (const algorithm of ['ES256', 'PS256']) {
    const issuer = await createIssuer({ algorithm });
    const text = await issuer.mint('vaccination');
    const check = (lists) =>
      page.evaluate(
        ([code, trusted]) => befund.checkAtDoor(code, trusted, { at: new Date() }),
        [text, lists],
      );

    expect(await check(issuer.lists())).toMatchObject({
      valid: true,
      holder: { name: 'Jörg Weißmüller' },
    });
    expect(await check(stranger.lists())).toEqual({ valid: false, reason: 'not-authentic' });
  }
});

test.skipIf(!hasVectors)("the EU's test data hold in a browser", async () => {
  const page = await pageWithLibrary();

  const lines = [
    ...(await page.evaluate(
      (data) => befund.judgeCertificates(data),
      readVectors('wallet/hcert.json'),
    )),
    ...(await page.evaluate(
      (data) => befund.judgeRules(data),
      readVectors('wallet/business-rules.json'),
    )),
  ];

  expect(lines.filter(({ holds }) => !holds)).toEqual([]);
  expect(lines).toHaveLength(1052 + 384);
});
