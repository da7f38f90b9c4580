import { z } from 'zod';

export interface Setting {
  /** As a file or `--set` names it: `port`, or `results.deleteAfterDays`. */
  name: string;
  variable: string;
  description: string;
  defaultValue: unknown;
  isSecret: boolean;
  isFile: boolean;
}

/** Lists the settings of a schema. An object within it is a group. */
export function catalogueOf(schema: z.ZodObject, group = ''): Setting[] {
  return Object.entries(schema.shape).flatMap(([key, kind]: [string, z.ZodType]): Setting[] => {
    const name = group + key;
    if (kind instanceof z.ZodObject) return catalogueOf(kind, `${name}.`);

    const meta = kind.meta() ?? {};
    const words = name.replaceAll('.', '_').replace(/([a-z])([A-Z])/g, '$1_$2');

    return [
      {
        name,
        variable: `BEFUND_${words.toUpperCase()}`,
        description: meta.description ?? '',
        defaultValue: kind.safeParse(undefined).data,
        isSecret: meta.secret === true,
        isFile: meta.file === true,
      },
    ];
  });
}
