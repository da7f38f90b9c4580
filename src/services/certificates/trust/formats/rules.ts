import { validate } from 'certlogic-js/dist/validation/index.js';
import { ruleSchema } from '#protocol/certificates/rule-schema.ts';
import type { Rule } from '#protocol/certificates/rules.ts';
import { FormatError, type Imported, readItems } from './json.ts';

/** One business rule in the EU's JSON, or a list of them. */
export function readRules(text: string): Imported<Rule> {
  const entries = readItems(text, ruleSchema);

  for (const { Identifier, Engine, Logic, ValidFrom, ValidTo } of entries) {
    if (new Date(ValidTo) < new Date(ValidFrom)) {
      throw new FormatError(`${Identifier}: "ValidTo" lies before "ValidFrom"`);
    }

    if (Logic === undefined) throw new FormatError(`${Identifier}: "Logic" is missing`);

    const [fault] = Engine.toUpperCase() === 'CERTLOGIC' ? validate(Logic) : [];
    if (fault) throw new FormatError(`${Identifier}: "Logic" is not CertLogic (${fault.message})`);
  }

  return { entries, skipped: [] };
}
