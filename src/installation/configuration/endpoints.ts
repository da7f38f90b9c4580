import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { writeJsonFile } from '#platform/base/files.ts';

/** A process opens only the ports that its services need. */
const url = z.string().optional();

export const endpointsSchema = z.object({
  portal: url,
  public: url,
  partner: url,
  gateway: url,
  internal: url,
  monitor: url,
  ca: z.string(),
});

/** The base URLs of a running installation, and the file of the authority that clients trust. */
export type Endpoints = z.output<typeof endpointsSchema>;

export type ListenerName = Exclude<keyof Endpoints, 'ca'>;

export function writeEndpoints(dataFolder: string, value: Endpoints): void {
  writeJsonFile(fileIn(dataFolder), value, 0o644);
}

/** Scripts wait for the file to learn that the server is ready, so it goes when the server does. */
export function removeEndpoints(dataFolder: string): void {
  rmSync(fileIn(dataFolder), { force: true });
}

function fileIn(dataFolder: string): string {
  return join(dataFolder, 'endpoints.json');
}
