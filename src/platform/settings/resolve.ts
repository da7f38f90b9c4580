import { z } from 'zod';
import { SetupError } from '../base/errors.ts';
import type { Layer } from './sources.ts';

/** Later layers win. */
export function merge(...layers: Layer[]): Layer {
  return new Map(layers.flatMap((layer) => [...layer]));
}

/** Checks all values at once, and names every fault with the place that it came from. */
export function resolveSettings<Schema extends z.ZodObject>(
  schema: Schema,
  layer: Layer,
): z.output<Schema> {
  const parsed = schema.safeParse(treeOf(schema, layer, ''));
  if (parsed.success) return parsed.data;

  const faults = parsed.error.issues.map(({ path, message }) => {
    const name = path.join('.');
    const source = layer.get(name)?.source;

    return `The setting ${name}${source ? ` (from ${source})` : ''} ${message}.`;
  });

  throw new SetupError('settings', [...new Set(faults)].join('\n'));
}

function treeOf(schema: z.ZodObject, layer: Layer, group: string): Record<string, unknown> {
  const tree: Record<string, unknown> = {};

  for (const [key, kind] of Object.entries(schema.shape)) {
    const name = group + key;

    if (kind instanceof z.ZodObject) tree[key] = treeOf(kind, layer, `${name}.`);
    else if (layer.has(name)) tree[key] = layer.get(name)?.value;
  }

  return tree;
}
