import type { Language } from '../../1-setup/wording/wording.ts';

interface Facts {
  organisation: string;
  page: string;
  days: number;
}

/** One text for every result and every correction, so that a mail gives nothing away. */
export const RESULT_MAILS: Record<Language, (facts: Facts) => { subject: string; text: string }> = {
  de: ({ organisation, page, days }) => ({
    subject: 'Nachricht zu Ihrem Test',
    text: [
      `${organisation} hat eine Nachricht zu Ihrem Test. Öffnen Sie diese Seite und geben Sie Ihr Geburtsdatum ein:\n${page}`,
      `Gültigkeit des Links in Tagen: ${days}. Er ersetzt frühere Links zu diesem Test.`,
    ].join('\n\n'),
  }),
  en: ({ organisation, page, days }) => ({
    subject: 'News about your test',
    text: [
      `${organisation} has news about your test. Open this page and enter your birth date:\n${page}`,
      `The link works for ${days} ${days === 1 ? 'day' : 'days'}. It replaces earlier links for this test.`,
    ].join('\n\n'),
  }),
  tr: ({ organisation, page, days }) => ({
    subject: 'Testinizle ilgili bir mesaj',
    text: [
      `${organisation} testinizle ilgili bir mesaj gönderdi. Bu sayfayı açın ve doğum tarihinizi girin:\n${page}`,
      `Bağlantı ${days} gün geçerlidir. Bu test için önceki bağlantıların yerini alır.`,
    ].join('\n\n'),
  }),
};
