import { type ParseError, parse } from 'jsonc-parser';
import * as z from 'zod/mini';
import { BefundError } from '#protocol/lib/errors.ts';

/** Real rules nest about 20 levels deep. */
const MAX_DEPTH = 100;

/** A file is not what its kind of import takes. The message follows the file's name. */
export class FormatError extends BefundError<'format'> {
  constructor(message: string) {
    super('format', message);
  }
}

export interface Imported<Entry> {
  entries: Entry[];

  /** Why each part of the file was left out that is sound but of no use here. */
  skipped: string[];
}

/** The items of a JSON file that holds one, or a list of them. */
export function readItems<Item>(
  text: string,
  schema: z.ZodMiniType<Item>,
  listIn: (value: unknown) => unknown = (value) => value,
): Item[] {
  const value = listIn(parseJson(text));
  const isList = Array.isArray(value);

  return (isList ? value : [value]).map((item: unknown, index) => {
    const { data, error } = z.safeParse(schema, item);
    if (!error) return data;

    const [{ path = [], message = '' } = {}] = error.issues;
    const place = [isList && `entry ${index + 1}`, path.length > 0 && `"${path.join('.')}"`];

    throw new FormatError(`${place.filter(Boolean).join(': ') || 'it'} ${inWords(message)}`);
  });
}

function parseJson(text: string): unknown {
  if (text.trim() === '') throw new FormatError('it is empty');

  let value: unknown;

  try {
    value = JSON.parse(text);
  } catch {
    throw new FormatError(`it is not JSON${placeOfFault(text)}`);
  }

  if (isDeeperThan(MAX_DEPTH, value)) {
    throw new FormatError(`it is nested over ${MAX_DEPTH} levels deep`);
  }

  return value;
}

function placeOfFault(text: string): string {
  const faults: ParseError[] = [];

  try {
    parse(text, faults, { disallowComments: true });
  } catch {
    return '';
  }

  return faults[0] ? ` (line ${text.slice(0, faults[0].offset).split('\n').length})` : '';
}

function isDeeperThan(depth: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;

  return depth === 0 || Object.values(value).some((inner) => isDeeperThan(depth - 1, inner));
}

/** Our own messages start with "must". */
function inWords(message: string): string {
  return message.startsWith('must') ? message : 'is missing or malformed';
}
