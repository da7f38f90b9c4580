import type { ListedPeer } from '#platform/peers/admissions.ts';

export function printJson(value: unknown): void {
  console.log(JSON.stringify(value, null, 2));
}

/** Lines up the columns of rows of text. */
export function asTable(rows: string[][], indent = ''): string {
  const widthOf = (column: number): number =>
    rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0);
  const widths = (rows[0] ?? []).map((_, column) => widthOf(column));

  return rows
    .map((row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  '))
    .map((text) => indent + text.trimEnd())
    .join('\n');
}

export function peerRow({ name, status, certificates }: ListedPeer): string[] {
  const expiry = status === 'revoked' ? undefined : certificates.at(-1)?.expiresAt;

  return [name, status, expiry?.toISOString().slice(0, 10) ?? ''];
}
