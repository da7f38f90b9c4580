import type { Block, Pdf } from './blocks.ts';
import { lettersOf, printable, type Run, runsOf } from './runs.ts';

export interface TextStyle {
  size: number;
  bold?: boolean;
  align?: 'left' | 'centre' | 'right';
  colour?: string;

  /** For a paragraph in Arabic, even where a line of it starts with a Latin word. */
  isFromRight?: boolean;

  /** The type shrinks until the text takes no more than this. Nothing is ever cut off. */
  maxHeight?: number;
}

const LINE_HEIGHT = 1.25;
const BASELINE = 0.97;
const INDENT = { left: 0, centre: 0.5, right: 1 };

/** With a list of features, even an empty one, pdfkit shapes a run whole and not word by word. */
const WHOLE_RUN = { features: [], lineBreak: false, baseline: 'alphabetic' as const };

/** A paragraph in any script, broken into lines. */
export function text(content: string, style: TextStyle): Block {
  const { isFromRight = false, align = isFromRight ? 'right' : 'left' } = style;
  const { bold = false, colour = 'black', maxHeight = Infinity } = style;

  return (pdf, width) => {
    const shown = printable(content);
    const measure = measurer(pdf, bold);

    let { size } = style;
    let lines = wrap(shown, width / size, measure);

    while (lines.length * size * LINE_HEIGHT > maxHeight) {
      size *= 0.94;
      lines = wrap(shown, width / size, measure);
    }

    function drawLine(line: string, left: number, baseline: number): void {
      let x = left + (width - measure(line) * size) * INDENT[align];

      for (const run of runsOf(line, bold, isFromRight)) {
        pdf.font(run.font, size).fillColor(colour).text(run.text, x, baseline, WHOLE_RUN);
        x += widthOf(pdf, run) * size;
      }
    }

    return {
      height: lines.length * size * LINE_HEIGHT,
      draw(x, y) {
        for (const [index, line] of lines.entries()) {
          drawLine(line, x, y + size * (index * LINE_HEIGHT + BASELINE));
        }
      },
    };
  };
}

/** The width of a text in type of size 1. */
type Measure = (text: string) => number;

function widthOf(pdf: Pdf, run: Run): number {
  return pdf.font(run.font, 1).widthOfString(run.text, WHOLE_RUN);
}

function measurer(pdf: Pdf, isBold: boolean): Measure {
  const known = new Map<string, number>();

  return (part) => {
    const width =
      known.get(part) ?? runsOf(part, isBold).reduce((sum, run) => sum + widthOf(pdf, run), 0);

    known.set(part, width);
    return width;
  };
}

/** Breaks after spaces and hyphens, and inside a word only if it fills more than a line. */
function wrap(paragraph: string, width: number, measure: Measure): string[] {
  const parts = paragraph
    .split(/(?<= |-(?! ))/)
    .flatMap((word) => (measure(word.trimEnd()) > width ? lettersOf(word) : [word]));

  const lines: string[] = [];
  let line = '';
  let used = 0;

  for (const part of parts) {
    if (line && used + measure(part.trimEnd()) > width) {
      lines.push(line.trimEnd());
      [line, used] = ['', 0];
    }

    line += part;
    used += measure(part);
  }

  return [...lines, line.trimEnd()];
}
