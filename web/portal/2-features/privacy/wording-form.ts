import type { AnswerOf } from '../../0-ground/api/call.ts';
import { fromMarkup, toMarkup } from './notice-markup.ts';

export type Texts = AnswerOf<'GET /api/wording/:language/versions'>['builtIn'];

export const CONSENTS = ['anonymous', 'personal', 'certificate'] as const;
export const VOICES = ['firstPerson', 'attested'] as const;
export const NOTICES = ['notice', 'staffNotice'] as const;

/** The wording as the editor holds it. */
export type WordingForm = Texts['consents'] &
  Record<(typeof NOTICES)[number], { title: string; markup: string }>;

export function toForm({ consents, notice, staffNotice }: Texts): WordingForm {
  const editable = ({ title, sections }: Texts['notice']): WordingForm['notice'] => ({
    title,
    markup: toMarkup(sections),
  });

  return { ...consents, notice: editable(notice), staffNotice: editable(staffNotice) };
}

/** Null for the built-in wording, which then goes on following the installation's settings. */
export function fromForm(form: WordingForm, builtIn: Texts): Texts | null {
  if (JSON.stringify(form) === JSON.stringify(toForm(builtIn))) return null;

  const { notice, staffNotice, ...consents } = form;
  const parsed = ({ title, markup }: WordingForm['notice']): Texts['notice'] => ({
    title,
    sections: fromMarkup(markup),
  });

  return { consents, notice: parsed(notice), staffNotice: parsed(staffNotice) };
}
