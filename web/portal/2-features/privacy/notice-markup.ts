import type { AnswerOf } from '../../0-ground/api/call.ts';

type Sections = AnswerOf<'GET /api/wording/:language'>['notice']['sections'];

const HEADING = /^[ \t]*#+[ \t]+(\S.*)$/m;

/** A notice as one text to edit, in which a line that starts with `# ` is a heading. */
export function toMarkup(sections: Sections): string {
  return sections
    .map(({ heading, text }) => (heading ? `# ${heading}\n${text}` : text))
    .join('\n\n');
}

export function fromMarkup(markup: string): Sections {
  const [opening = '', ...rest] = markup.split(HEADING).map((part) => part.trim());
  const sections = opening ? [{ heading: '', text: opening }] : [];

  for (let at = 0; at < rest.length; at += 2) {
    sections.push({ heading: rest[at] ?? '', text: rest[at + 1] ?? '' });
  }

  return sections;
}
