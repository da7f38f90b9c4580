const STANDARD = /^[A-Za-z0-9+/]*$/;
const URL_SAFE = /^[A-Za-z0-9_-]*$/;

export function toBase64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

/** Without padding. */
export function toBase64Url(bytes: Uint8Array): string {
  return toBase64(bytes).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Takes any amount of padding, and nothing outside the alphabet. */
export function fromBase64(text: string): Uint8Array<ArrayBuffer> | undefined {
  let end = text.length;
  while (text[end - 1] === '=') end -= 1;

  const digits = text.slice(0, end);
  if (!STANDARD.test(digits) || digits.length % 4 === 1) return undefined;

  return Uint8Array.from(atob(digits), (character) => character.charCodeAt(0));
}

/** Takes no padding. */
export function fromBase64Url(text: string): Uint8Array<ArrayBuffer> | undefined {
  if (!URL_SAFE.test(text)) return undefined;

  return fromBase64(text.replaceAll('-', '+').replaceAll('_', '/'));
}
