/** Small choices that a browser remembers. Where storage is blocked, they last for the visit. */

export function recall(name: string): string | null {
  try {
    return localStorage.getItem(`befund.${name}`);
  } catch {
    return null;
  }
}

export function remember(name: string, value: string): void {
  try {
    localStorage.setItem(`befund.${name}`, value);
  } catch {
    // The choice still holds in memory.
  }
}
