const ALPHANUMERIC = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

const POOL_BYTES = 4096;

let pool = new Uint8Array(0);
let drawn = 0;

/** Up to 4,096 bytes that nobody else gets. A call to the generator costs the same for few or many. */
export function drawBytes(count: number): Uint8Array {
  if (drawn + count > pool.length) {
    pool = crypto.getRandomValues(new Uint8Array(POOL_BYTES));
    drawn = 0;
  }

  drawn += count;
  return pool.subarray(drawn - count, drawn);
}

/** Draws each character uniformly from a secure generator. */
export function randomText(length: number, alphabet: string = ALPHANUMERIC): string {
  // Bytes from here up would favour the alphabet's first characters.
  const fairLimit = 256 - (256 % alphabet.length);
  let text = '';

  while (text.length < length) {
    for (const byte of drawBytes(Math.min(length - text.length, POOL_BYTES))) {
      if (byte < fairLimit) text += alphabet[byte % alphabet.length];
    }
  }

  return text;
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
