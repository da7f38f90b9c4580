import { expect, test } from 'vitest';
import { LANGUAGE_CODES } from '#locales/languages.ts';
import { openCentre } from '../../support/day.ts';
import { mailsIn } from '../../support/mail.ts';

test('a booking in Arabic is confirmed from the right, with a Gregorian date (A12)', async () => {
  const { network, visitor } = await openCentre();

  await visitor.book({ consent: { language: 'ar' } });
  await network.drain();
  const [{ subject, html }] = await mailsIn(network);

  expect(subject).toMatch(/^موعد فحصك: .*3 مايو 2027/);
  expect(html).toContain('<html lang="ar" dir="rtl">');
  expect(html).toContain('<span dir="auto"><a href=');
});

test('the built-in wording of every language can be saved as the start of an own one', async () => {
  const { staff } = await openCentre();

  for (const language of LANGUAGE_CODES) {
    const params = { language };
    const { builtIn } = await staff.call('GET /api/wording/:language/versions', { params });
    const body = { follows: 0, texts: builtIn };

    const { status } = await staff.ask('POST /api/wording/:language/versions', { params, body });
    expect(status, language).toBeLessThan(300);
  }
});
