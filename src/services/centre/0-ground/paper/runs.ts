/** pdfkit sets text in one font and one direction. A name may need several of each. */

import { createRequire } from 'node:module';
import type { Bidi } from 'bidi-js';
import { type FontName, fontFor } from './fonts.ts';

export interface Run {
  text: string;
  font: FontName;
}

interface Piece extends Run {
  start: number;
  level: number;

  /** pdfkit reverses a run of a right-to-left script, and no other. */
  flow: 'forwards' | 'backwards' | 'alone';
}

const graphemes = new Intl.Segmenter();
let algorithm: Bidi | undefined;

export function lettersOf(text: string): string[] {
  return Array.from(graphemes.segment(text), ({ segment }) => segment);
}

/** Spells out the letters that no font has, so that they are neither blank nor all alike. */
export function printable(text: string): string {
  const spelled = (part: string): string =>
    `[U+${part.codePointAt(0)?.toString(16).toUpperCase()}]`;

  return lettersOf(text.replace(/\s+/g, ' ').trim())
    .map((letter) => (fontFor(letter, false) ? letter : Array.from(letter, spelled).join('')))
    .join('');
}

/** Cuts a line of printable text into runs, in the order in which they stand from the left. */
export function runsOf(line: string, isBold: boolean, isFromRight = false): Run[] {
  algorithm ??= createRequire(import.meta.url)('bidi-js')() as Bidi;

  const embedding = algorithm.getEmbeddingLevels(line, isFromRight ? 'rtl' : undefined);
  const runs: Piece[] = [];

  for (const { segment, index } of graphemes.segment(line)) {
    const level = embedding.levels[index] ?? 0;
    const flow = flowOf(segment, level, algorithm);
    const font = fontFor(segment, isBold) ?? 'fallback';
    const last = runs.at(-1);

    if (flow !== 'alone' && last?.flow === flow && last.font === font && last.level === level) {
      last.text += segment;
    } else {
      const mirrored = level % 2 === 1 ? algorithm.getMirroredCharacter(segment) : null;
      runs.push({ text: mirrored ?? segment, font, start: index, level, flow });
    }
  }

  const order = algorithm.getReorderedIndices(line, embedding);
  return runs.sort((a, b) => order.indexOf(a.start) - order.indexOf(b.start));
}

function flowOf(letter: string, level: number, bidi: Bidi): Piece['flow'] {
  if (['R', 'AL'].includes(bidi.getBidiCharTypeName(letter))) return 'backwards';

  // Arabic digits belong to that script, yet are read from the left.
  return level % 2 === 1 || /\p{Script=Arabic}/u.test(letter) ? 'alone' : 'forwards';
}
