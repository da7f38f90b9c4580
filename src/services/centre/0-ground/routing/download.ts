import { z } from 'zod';

/** A file as a route's answer. A PDF opens in the browser, ready to print; others are saved. */
export interface Download {
  /** In ASCII, and without anything personal: it stays in the browser's history. */
  name: string;
  type: string;
  bytes: Uint8Array;
}

/** The `answer` of a route that sends a file. */
export const download = z.custom<Download>();

export function pdf(name: string, bytes: Uint8Array): Download {
  return { name: `${name}.pdf`, type: 'application/pdf', bytes };
}

export function dispositionOf({ name, type }: Download): string {
  const how = type === 'application/pdf' ? 'inline' : 'attachment';

  return `${how}; filename="${name.replace(/[^\w.-]/g, '_')}"`;
}
