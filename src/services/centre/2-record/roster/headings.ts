import { type Cell, folded, textOf } from './cells.ts';
import { MEANINGS, type Meaning, THE_PERSON } from './heading-words.ts';

export interface Column {
  index: number;
  heading: string;

  /** Missing for a column that the centre has no use for. */
  meaning: Meaning | undefined;
}

const MAX_HEADING_LENGTH = 80;
const WHOLE_NAMES: Meaning[] = ['name', 'givenThenFamily', 'familyThenGiven'];

function meaningOf(heading: string): Meaning | undefined {
  if (heading.length > MAX_HEADING_LENGTH || !/[a-z]/i.test(heading)) return undefined;

  const lookUp = (words: string): Meaning | undefined =>
    MEANINGS.get(folded(words).replace(THE_PERSON, ''));

  // Without a hint such as "(TT.MM.JJJJ)", and then in one of two languages.
  const bare = heading.replace(/[([].*[)\]]|\b[TDMJY]{2,4}([./-][TDMJY]{2,4}){2}/gi, '');
  const [first, ...others] = bare.split('/').map(lookUp);
  const agreed = others.every((other) => other === first || other === 'name') ? first : undefined;

  return lookUp(heading) ?? lookUp(bare) ?? agreed ?? (first === 'name' ? others[0] : undefined);
}

export function knownHeadingsIn(row: Cell[]): number {
  return new Set(row.map((cell) => meaningOf(textOf(cell))).filter(Boolean)).size;
}

/** Reads a row as headings. */
export function columnsOf(row: Cell[]): Column[] {
  const headings = row.map(textOf);
  const meanings = headings.map(meaningOf);
  const [hasGiven, hasFamily] = [meanings.includes('givenName'), meanings.includes('familyName')];

  return headings.map((heading, index) => {
    let meaning = meanings[index];

    if (meaning && WHOLE_NAMES.includes(meaning) && hasGiven && hasFamily) meaning = undefined;
    if (meaning === 'name' && hasGiven) meaning = 'familyName';
    if (meaning === 'name' && hasFamily) meaning = 'givenName';

    // Anywhere else, "Nr." counts the rows.
    if (/^(nr|no|nummer|number)$/.test(folded(heading)) && meanings[index - 1] === 'street') {
      meaning = 'houseNumber';
    }

    return { index, heading, meaning };
  });
}

export function wholeNameColumn(columns: Column[]): Column | undefined {
  return columns.find(({ meaning }) => meaning && WHOLE_NAMES.includes(meaning));
}

/** What every list must have, and these columns lack. */
export function missingFrom(columns: Column[]): Meaning[] {
  const needed: Meaning[] = wholeNameColumn(columns)
    ? ['birthDate']
    : ['givenName', 'familyName', 'birthDate'];

  return needed.filter((meaning) => !columns.some((column) => column.meaning === meaning));
}

/** Columns that repeat an earlier one. Of several phones, mails or notes, the first filled counts. */
export function repeatedIn(columns: Column[]): Column[] {
  return columns.filter(
    ({ meaning, index }) =>
      meaning &&
      !['phone', 'email', 'note'].includes(meaning) &&
      columns.findIndex((other) => other.meaning === meaning) < index,
  );
}
