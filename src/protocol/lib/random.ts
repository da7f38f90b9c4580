const ALPHANUMERIC = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

/** Draws each character uniformly from a secure generator. */
export function randomText(length: number, alphabet: string = ALPHANUMERIC): string {
  // Bytes from here up would favour the alphabet's first characters.
  const fairLimit = 256 - (256 % alphabet.length);
  let text = '';

  while (text.length < length) {
    const bytes = crypto.getRandomValues(new Uint8Array(Math.min(length + 8, 4096)));

    for (const byte of bytes) {
      if (byte < fairLimit) text += alphabet[byte % alphabet.length];
    }
  }

  return text.slice(0, length);
}

/** Upper-case hex digits. */
export function randomHex(digits: number): string {
  return randomText(digits, '0123456789ABCDEF');
}

/** A version 4 UUID. Unlike `crypto.randomUUID`, it also works on pages without HTTPS. */
export function randomUuid(): string {
  const variant = randomText(1, '89AB');
  const groups = [randomHex(8), randomHex(4), `4${randomHex(3)}`, variant + randomHex(3)];

  return [...groups, randomHex(12)].join('-').toLowerCase();
}
