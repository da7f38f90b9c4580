import * as z from 'zod/mini';
import { VALUE_SET_IDS } from '#protocol/certificates/trust-lists.ts';
import type { ValueSet } from '../tables.ts';
import { FormatError, type Imported, readItems } from './json.ts';

const USED: string[] = Object.values(VALUE_SET_IDS);

const setSchema = z.object({
  valueSetId: z.string(),
  valueSetValues: z.record(
    z.string(),
    z.object({ display: z.optional(z.string()), lang: z.nullish(z.string()) }),
  ),
});

/** One value set in the eHealth Network's JSON, or a list of them. */
export function readValueSets(text: string): Imported<ValueSet> {
  const sets = readItems(text, setSchema);

  return {
    entries: sets.filter(({ valueSetId }) => USED.includes(valueSetId)).map(toValueSet),
    skipped: sets
      .filter(({ valueSetId }) => !USED.includes(valueSetId))
      .map(({ valueSetId }) => `wallets do not use the value set ${JSON.stringify(valueSetId)}`),
  };
}

function toValueSet({ valueSetId: id, valueSetValues }: z.output<typeof setSchema>): ValueSet {
  const values = Object.entries(valueSetValues);
  if (values.length === 0) throw new FormatError(`${id} holds no values`);

  const texts = values.map(([code, { display }]) => {
    if (display === undefined) throw new FormatError(`${id}: "${code}" has no "display"`);

    return [code, display];
  });

  // A set counts as a translation only if all of it is in that one language.
  const [language = 'en', ...others] = new Set(
    values.map(([, { lang }]) => lang?.slice(0, 2).toLowerCase() || 'en'),
  );

  return { id, language: others.length > 0 ? 'en' : language, texts: Object.fromEntries(texts) };
}
