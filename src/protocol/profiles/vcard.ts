import { ProfileError } from './types.ts';

/** An optional group, the name, parameters whose quoted values may hold a colon, and the value. */
const PROPERTY = /^(?:[\w-]+\.)?([\w-]+)((?:;(?:"[^"]*"|[^:"])*)?):(.*)$/s;

/** The values of a vCard by upper-case name, still escaped. Of several, the first filled one. */
export function readProperties(text: string): Map<string, string> {
  const lines = text
    .trim()
    .replace(/\r\n?/g, '\n')
    .replace(/\n[ \t]/g, '')
    .split('\n');

  const end = lines.findIndex((line) => line.trim().toUpperCase() === 'END:VCARD');
  if (end < 0) throw new ProfileError('incomplete', 'The profile breaks off before END:VCARD.');

  const properties = new Map<string, string>();

  for (const line of lines.slice(1, end)) {
    const [, name = '', parameters = '', value = ''] = PROPERTY.exec(line) ?? [];

    if (/quoted-printable/i.test(parameters)) {
      throw new ProfileError('encoding', 'A vCard in quoted-printable cannot be read.');
    }

    const key = name.toUpperCase();
    if (/[^;]/.test(value) && !properties.has(key)) properties.set(key, value);
  }

  return properties;
}

/** Splits a value at the semicolons that no backslash escapes. */
export function partsOf(value = ''): string[] {
  const parts = `${value};`.match(/(?:\\.|[^\\;])*\\?;/gs) ?? [];

  return parts.map((part) => unescaped(part.slice(0, -1)));
}

/** A line break becomes a space, because every field is one line. */
export function unescaped(value = ''): string {
  return value.replace(/\\(.)/gs, (_, escaped: string) => (/n/i.test(escaped) ? ' ' : escaped));
}
