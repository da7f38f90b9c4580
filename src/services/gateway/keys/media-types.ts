import { HttpError } from '#platform/http/errors.ts';
import { JSON_BATCH, PROTOBUF_BATCH } from '#protocol/federation/answers.ts';
import type { KeyBatchFormat } from '#protocol/federation/batches.ts';

export const MEDIA_TYPES: Record<KeyBatchFormat, string> = {
  protobuf: PROTOBUF_BATCH,
  json: JSON_BATCH,
};

const EITHER = `"${PROTOBUF_BATCH}" or "${JSON_BATCH}"`;

interface MediaType {
  type: string;
  format: KeyBatchFormat | undefined;
  version: string | undefined;
  weight: number;
}

export function formatOfUpload(contentType = ''): KeyBatchFormat {
  const { format, version } = parse(contentType);
  const refusal = (status: number): HttpError =>
    new HttpError(status, 'media-type', `Content-Type must be ${EITHER}.`);

  if (!format) throw refusal(415);
  if (!version) throw refusal(400);
  if (version !== '1.0') throw refusal(406);

  return format;
}

export function formatOfDownload(accept = '*/*'): KeyBatchFormat {
  const wanted = accept
    .split(',')
    .map(parse)
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight);

  const named = wanted.filter(({ format }) => format);
  const format = named.find(({ version }) => version === '1.0')?.format;
  if (format) return format;

  const takesAny = wanted.some(({ type }) => type === '*/*' || type === 'application/*');
  if (takesAny && named.length === 0) return 'protobuf';

  throw new HttpError(named.length > 0 ? 415 : 406, 'media-type', `Accept must be ${EITHER}.`);
}

function parse(text: string): MediaType {
  const [type = '', ...parameters] = text.split(';').map((part) => part.trim().toLowerCase());
  const find = (pattern: RegExp): string | undefined =>
    parameters.map((parameter) => pattern.exec(parameter)?.[1]).find(Boolean);

  return {
    type,
    format: (['protobuf', 'json'] as const).find((format) => type === `application/${format}`),
    version: find(/^version="?(\d+\.\d+)"?$/),
    weight: Number(find(/^q=([\d.]+)$/) ?? 1),
  };
}
