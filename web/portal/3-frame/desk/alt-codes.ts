/** Some scanners spell a letter as a number: they hold Alt and type it on the number pad. */

/** Code page 1252 is the start of Unicode, but for these from 128 on. */
const WINDOWS_EXTRAS = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';
const WINDOWS = Array.from(
  { length: 256 },
  (_, byte) => WINDOWS_EXTRAS[byte - 128] ?? String.fromCharCode(byte),
);

/** Code page 850 from 128 on, which browsers have no decoder for. */
const DOS = [
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒ',
  'áíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐',
  '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀',
  'ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0',
].join('');

const CONTROLS: Record<number, string> = { 9: 'Tab', 10: 'Enter', 13: 'Enter' };
const LAST_CODE_POINT = 0x10ffff;

/** As Windows reads it in western Europe. A number beyond one byte is taken for Unicode. */
export function keyOfAltCode(digits: string): string | undefined {
  const number = Number(digits);

  if (number < 32) return CONTROLS[number];
  if (number > LAST_CODE_POINT) return undefined;
  if (number < 128 || number > 255) return String.fromCodePoint(number);

  return digits.startsWith('0') ? WINDOWS[number] : DOS[number - 128];
}

/** A scanner that knows no UTF-8 spells each of its bytes, so that ü arrives as Ã¼. */
export function joinBytes(text: string): string {
  const bytes = [...text].map((letter) => WINDOWS.indexOf(letter));
  if (bytes.includes(-1)) return text;

  const joined = new TextDecoder().decode(Uint8Array.from(bytes));
  return joined.includes('\ufffd') ? text : joined;
}
