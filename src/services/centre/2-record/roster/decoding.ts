import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { CODE_PAGES, type CodePage } from './options.ts';
import { Unreadable } from './remarks.ts';

const WESTERN = 'äöüßéèêëáàâãåæçíìîïñóòôõøúùûšž';

/** The letters beyond ASCII that names are likely to have, where a code page is in use. */
const LETTERS: Record<CodePage, string> = {
  'windows-1252': WESTERN,
  macintosh: WESTERN,
  cp850: WESTERN,
  'windows-1254': 'äöüßéâîûçğışİ',
  'windows-1250': 'äöüßéáíóúýąćęłńśźżčďěňřšťůžőűăâîşţđľô',
  'windows-1251': 'äöüßа-яёєіїґ',
};

/** What a wrong code page makes of a word, even with likely letters. */
const ODD_SPELLING =
  /\p{Ll}(?![A-Z])\p{Lu}|[A-Z](?![A-Z])\p{Lu}\p{Ll}|[a-z][а-я]|[а-я][a-z]|ø[áí]|š[bcdfghmrs]|ž[bcdfghlmrst]/gu;

/** Enough to judge by. */
const SAMPLE_BYTES = 256 * 1024;

export interface Decoded {
  text: string;

  /** Set when the file does not say what it is, and another reading is possible. */
  assumed?: CodePage;
}

export function decode(bytes: Buffer, chosen: CodePage | undefined): Decoded {
  const unicode = unicodeFormOf(bytes);
  const codePage = unicode ? undefined : (chosen ?? likeliestCodePage(bytes));
  const text = iconv.decode(bytes, unicode ?? codePage ?? 'utf-8');

  // Some programs pad a file with zeros, or end it with the mark of DOS.
  let end = text.length;
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--;

  const content = text.slice(0, end);
  if (/\0[^\0]{0,40}\0/.test(content)) throw new Unreadable('other-format');

  return { text: content, assumed: chosen ? undefined : codePage };
}

function unicodeFormOf(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);

  if (start === 'fffe0000') return 'utf-32le';
  if (start === '0000feff') return 'utf-32be';
  if (/^(fffe|(?!00)..00)/.test(start)) return 'utf-16le';
  if (/^(feff|00(?!00))/.test(start)) return 'utf-16be';

  return start.startsWith('efbbbf') || isUtf8(bytes) || isMostlyUtf8(bytes) ? 'utf-8' : undefined;
}

/** Then a stray byte spoils one cell, which is named, and not every umlaut. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const text = bytes.toString('utf8', 0, SAMPLE_BYTES);
  const broken = text.match(/\ufffd/g)?.length ?? 0;
  const letters = text.match(/[À-žА-я]/g)?.length ?? 0;

  return letters > 0 && letters >= broken;
}

/** General detectors need running text, and know neither the code page of DOS nor the Mac's. */
function likeliestCodePage(bytes: Buffer): CodePage {
  const oddities = CODE_PAGES.map((codePage) => {
    const text = iconv.decode(bytes.subarray(0, SAMPLE_BYTES), codePage);
    const unlikely = new RegExp(`[^\\x00-\\x7f\\s${LETTERS[codePage]}]`, 'giu');

    // Quotes and dashes are at home between words, but not before a word's next letter.
    const words = text.replace(
      /(?<!\p{L})[„“”‚‘’–€§°](?!\p{Ll})|[“”–](?!\p{L})|’(?=\p{Lu})/gu,
      ' ',
    );

    return (words.match(unlikely)?.length ?? 0) + (words.match(ODD_SPELLING)?.length ?? 0);
  });

  return CODE_PAGES[oddities.indexOf(Math.min(...oddities))] ?? 'windows-1252';
}
