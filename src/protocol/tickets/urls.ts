const LOOPBACK = ['localhost', '127.0.0.1'];

/** HTTPS, or plain HTTP that never leaves the machine, as in a trial. */
export function isSecureUrl(text: string): boolean {
  try {
    const { protocol, hostname, username, password } = new URL(text);
    if (username || password) return false;

    return protocol === 'https:' || (protocol === 'http:' && LOOPBACK.includes(hostname));
  } catch {
    return false;
  }
}

export function isSameOrigin(one: string, other: string): boolean {
  return isSecureUrl(one) && isSecureUrl(other) && new URL(one).origin === new URL(other).origin;
}
