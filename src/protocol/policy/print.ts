const WIDTH = 100;

/** JSON for people to edit: whatever fits on one line stays on one. */
export function printPolicy(value: unknown, indent = '', taken = 0): string {
  const flat = onOneLine(value);
  if (typeof value !== 'object' || value === null || taken + flat.length < WIDTH) return flat;

  const inner = `${indent}  `;
  const lines = entriesOf(value).map(
    ([label, item]) => inner + label + printPolicy(item, inner, inner.length + label.length),
  );
  const [open, close] = Array.isArray(value) ? '[]' : '{}';

  return `${open}\n${lines.join(',\n')}\n${indent}${close}`;
}

function onOneLine(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);

  const items = entriesOf(value).map(([label, item]) => label + onOneLine(item));
  return Array.isArray(value) ? `[${items.join(', ')}]` : `{ ${items.join(', ')} }`;
}

function entriesOf(value: object): [label: string, item: unknown][] {
  return Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => [Array.isArray(value) ? '' : `${JSON.stringify(key)}: `, item]);
}
