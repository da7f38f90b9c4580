import type { Centre } from '../../0-ground/context.ts';
import { personOf, type TestRow } from '../../2-record/test-record/access.ts';
import { wordsOfPerson } from '../../2-record/test-record/names.ts';

export const CANDIDATE_COLUMNS = ['id', 'site_id', 'sampled_at', 'person'] as const;

/** What a search needs to know of a test. */
export interface Candidate {
  id: string;
  siteId: string;
  sampledAt: number;

  /** The person's words, each between spaces. */
  words: string;
}

export function candidateOf(
  centre: Centre,
  row: Pick<TestRow, (typeof CANDIDATE_COLUMNS)[number]>,
): Candidate {
  const words = ['', ...wordsOfPerson(personOf(centre, row)), ''].join(' ');

  return { id: row.id, siteId: row.site_id, sampledAt: row.sampled_at, words };
}

/**
 * Those in whom each wanted word begins a word, the newest first. Whole words come before that, or
 * a day of Lisas would hide Mr Li.
 */
export function matching(candidates: Iterable<Candidate>, wanted: string[]): Candidate[] {
  const starts = wanted.map((word) => ` ${word}`);
  const wholes = wanted.map((word) => ` ${word} `);
  const [whole, begun]: [Candidate[], Candidate[]] = [[], []];

  for (const candidate of candidates) {
    const has = (text: string): boolean => candidate.words.includes(text);

    if (starts.every(has)) (wholes.every(has) ? whole : begun).push(candidate);
  }

  return [whole, begun].flatMap((all) => all.sort((one, other) => other.sampledAt - one.sampledAt));
}
