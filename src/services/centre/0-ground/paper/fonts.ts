import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Font } from 'fontkit';

const require = createRequire(import.meta.url);

/** Unifont is coarse, but has the scripts that DejaVu lacks: Chinese, Korean, Ethiopic, Thai… */
const FILES = {
  regular: 'dejavu-fonts-ttf/ttf/DejaVuSans.ttf',
  bold: 'dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf',
  fallback: '@fontsource/unifont/files/unifont-latin-400-normal.woff',
};

export type FontName = keyof typeof FILES;

const opened = new Map<FontName, Font>();

export function fontFile(name: FontName): string {
  return require.resolve(FILES[name]);
}

/** The best font that has all of a letter, with its accents. */
export function fontFor(letter: string, isBold: boolean): FontName | undefined {
  const visible = [...letter.replace(/\p{Default_Ignorable_Code_Point}/gu, '')];
  const choices: FontName[] = isBold ? ['bold', 'regular', 'fallback'] : ['regular', 'fallback'];

  return choices.find((name) =>
    visible.every((part) => open(name).hasGlyphForCodePoint(part.codePointAt(0) ?? 0)),
  );
}

function open(name: FontName): Font {
  const known = opened.get(name);
  if (known) return known;

  const { create }: typeof import('fontkit') = require('fontkit');
  const font = create(readFileSync(fontFile(name)));
  if ('fonts' in font) throw new Error(`${FILES[name]} is a collection of fonts.`);

  opened.set(name, font);
  return font;
}
