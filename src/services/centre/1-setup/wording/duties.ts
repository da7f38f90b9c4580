/** What the notices must say, whichever wording is in force (C11). */

import type { Language } from '#locales/languages.ts';
import { textsIn } from '#platform/base/catalogues.ts';
import type { Db } from '../../0-ground/context.ts';
import { setupOf } from '../organisations/setup.ts';
import { sitesOf } from '../organisations/sites.ts';
import type { Notice, Texts } from './texts.ts';

type Duty = 'responsible' | 'basis' | 'receipt' | 'staffBasis';

export type Responsible = { organisation: string; contact: string };

/** Until an admin has entered a contact, the address of a site stands in. */
export async function responsibleFor(
  db: Db,
  organisationId: string,
): Promise<Responsible | undefined> {
  const organisation = db.selectFrom('organisations').where('id', '=', organisationId);
  if (!(await organisation.select('id').executeTakeFirst())) return undefined;

  const { name, contact } = await setupOf(db, organisationId);
  if (contact) return { organisation: name, contact };

  const sites = await sitesOf(db, organisationId);
  const site = sites.find(({ closed }) => !closed) ?? sites[0];

  return { organisation: name, contact: [site?.address, site?.phone].filter(Boolean).join(', ') };
}

/** Adds each such section, unless the wording has one of its own under that heading. */
export function withDuties(texts: Texts, language: Language, responsible?: Responsible): Texts {
  const t = textsIn(language, 'centre.duties');
  const first: Duty[] = responsible ? ['responsible'] : [];

  function completed({ title, sections }: Notice, last: Duty[]): Notice {
    const own = new Set(sections.map(({ heading }) => heading.toLowerCase()));

    const lacking = (duties: Duty[]): Notice['sections'] =>
      duties
        .map((duty) => ({ heading: t(`${duty}.heading`), text: t(`${duty}.text`, responsible) }))
        .filter(({ heading }) => !own.has(heading.toLowerCase()));

    return { title, sections: [...lacking(first), ...sections, ...lacking(last)] };
  }

  return {
    consents: texts.consents,
    notice: completed(texts.notice, ['receipt', 'basis']),
    staffNotice: completed(texts.staffNotice, ['staffBasis']),
  };
}
