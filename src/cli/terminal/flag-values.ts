import type { z } from 'zod';
import { SetupError } from '#platform/base/errors.ts';

/** Checks what a command was given. `labels` says how the user wrote each dotted path. */
export function checkedValues<Schema extends z.ZodType>(
  schema: Schema,
  values: z.input<Schema>,
  labels: Record<string, string>,
): z.output<Schema> {
  const parsed = schema.safeParse(values);
  if (parsed.success) return parsed.data;

  const faults = parsed.error.issues.map(
    ({ path, message }) => `${labels[path.join('.')]} ${message}.`,
  );
  throw new SetupError('invalid-value', [...new Set(faults)].join('\n'));
}
