const MAX_LENGTH = 80;

/** Latin letters that are not simply their base letter, and digits as Roman numerals. */
const LATIN = `ÄAE ÆAE ÅAA ÖOE ØOE ŒOE ÜUE ẞSS ÞTH ĲIJ ÐD ĐD ĦH ŁL ĿL ŊN ŦT ĸK ƏA
  1I 2II 3III 4IV 5V 6VI 7VII 8VIII 9IX`;

/** The general forms. A name does not tell its language, which some of ICAO's variants go by. */
const CYRILLIC = `АA БB ВV ГG ДD ЕE ЁE ЖZH ЗZ ИI ЙI КK ЛL МM НN ОO ПP РR СS ТT УU ФF ХKH ЦTS ЧCH
  ШSH ЩSHCH ЪIE ЫY Ь ЭE ЮIU ЯIA ІI ЇI ЄIE ҐG ЎU ЃG ЂD ЅDZ ЈJ ЌK ЉLJ ЊNJ ЋC ҺC ЏDZ ѪU ѴY`;

/** By code point, which keeps the table from being shown right to left. */
const ARABIC = `\u0621XE \u0622XAA \u0623XAE \u0624U \u0625I \u0626XI \u0627A \u0628B \u0629XTA
  \u062aT \u062bXTH \u062cJ \u062dXH \u062eXKH \u062fD \u0630XDH \u0631R \u0632Z \u0633S \u0634XSH
  \u0635XSS \u0636XDZ \u0637XTT \u0638XZZ \u0639E \u063aG \u0641F \u0642Q \u0643K \u0644L \u0645M
  \u0646N \u0647H \u0648W \u0649XAY \u064aY \u0671XXA \u0679XXT \u067cXRT \u067eP \u0681XKE
  \u0685XXH \u0686XC \u0688XXD \u0689XDR \u0691XXR \u0693XRR \u0696XRX \u0698XJ \u069aXXS \u069c
  \u06a2 \u06a7 \u06a8 \u06a9XKK \u06abXXK \u06adXNG \u06afXGG \u06baXNN \u06bcXXN \u06beXDO
  \u06c0XYH \u06c1XXG \u06c2XGE \u06c3XTG \u06ccXYA \u06cdXXY \u06d0Y \u06d2XYB \u06d3XBE`;

/** Greek passports follow ELOT 743. */
const GREEK = `ΑA ΒV ΓG ΔD ΕE ΖZ ΗI ΘTH ΙI ΚK ΛL ΜM ΝN ΞX ΟO ΠP ΡR ΣS ΤT ΥY ΦF ΧCH ΨPS ΩO`;

const LETTERS = new Map(
  [LATIN, CYRILLIC, ARABIC, GREEK]
    .flatMap((table) => table.split(/\s+/))
    .map((pair) => [pair.charAt(0), pair.slice(1)]),
);

/** Spellings that depend on a letter's neighbours, applied in this order. */
const IN_CONTEXT: [RegExp, string][] = [
  // A shadda doubles its letter, and a teh marbuta that ends a word is XAH.
  [/(\p{L})\p{M}{0,4}?\u0651/gu, '$1$1'],
  [/\u0629\p{M}*$/u, 'XAH'],

  [/[ΟΌ][ΥΎ]/g, 'OU'],
  [/([ΑΕΗ])[ΥΎ](?=[ΘΚΞΠΣΤΦΧΨ]|$)/g, '$1F'],
  [/([ΑΕΗ])[ΥΎ]/g, '$1V'],
  [/Γ(?=[ΓΞΧ])/g, 'N'],
  [/^ΜΠ|ΜΠ$/g, 'B'],
];

/** Apostrophes and other punctuation, accents, vowel signs and invisible characters. */
const SILENT = /[\p{P}\p{S}\p{M}\p{Lm}\p{C}0]/u;

/**
 * Spells a name as a passport's machine-readable zone does, by ICAO 9303 part 3 for Latin, Cyrillic
 * and Arabic letters, and cuts it to the 80 characters that a certificate holds. Gives nothing for
 * a script other than those and Greek: such a name is copied from the passport.
 *
 * @example
 * transliterate('Größwang-Übelacker'); // 'GROESSWANG<UEBELACKER'
 */
export function transliterate(name: string): string | undefined {
  return spellOut(name)?.slice(0, MAX_LENGTH).replace(/<$/, '');
}

/** The same, however long it gets. */
export function spellOut(name: string): string | undefined {
  const words = name
    .normalize('NFKC')
    .toUpperCase()
    .normalize('NFC')
    .split(/[\s,\p{Pd}<]+/u)
    .map(spellWord);

  if (words.includes(undefined)) return undefined;

  return words.filter(Boolean).join('<');
}

function spellWord(word: string): string | undefined {
  const prepared = IN_CONTEXT.reduce((text, [from, to]) => text.replace(from, to), word);
  const letters = Array.from(prepared, spellCharacter);

  return letters.includes(undefined) ? undefined : letters.join('');
}

function spellCharacter(character: string): string | undefined {
  if (SILENT.test(character)) return '';

  const base = character.normalize('NFD').charAt(0);
  const spelling = LETTERS.get(character) ?? LETTERS.get(base);

  return spelling ?? (/[A-Z]/.test(base) ? base : undefined);
}
