/** Printouts are stacked from blocks. Each is measured before it is drawn, so none overlaps. */

export type Pdf = PDFKit.PDFDocument;

export interface Measured {
  height: number;
  draw(x: number, y: number): void;
}

export type Block = (pdf: Pdf, width: number) => Measured;

/** A block that may be left out. */
export type Optional = Block | false | '' | null | undefined;

/** In points, the unit of PDF. */
export const mm = (length: number): number => (length * 72) / 25.4;

const present = (blocks: Optional[]): Block[] =>
  blocks.filter((block) => typeof block === 'function');

export function stack(blocks: Optional[], gap = 0): Block {
  return (pdf, width) => {
    const parts = present(blocks).map((block) => block(pdf, width));

    return {
      height: parts.reduce((sum, part) => sum + part.height + gap, parts.length > 0 ? -gap : 0),
      draw(x, top) {
        let y = top;

        for (const part of parts) {
          part.draw(x, y);
          y += part.height + gap;
        }
      },
    };
  };
}

/** Side by side. `shares` are the parts of the width, equal unless given. */
export function columns(blocks: Optional[], gap: number, shares?: number[]): Block {
  return (pdf, width) => {
    const shown = present(blocks);
    const free = width - gap * (shown.length - 1);
    let left = 0;

    const parts = shown.map((block, index) => {
      const own = free * (shares?.[index] ?? 1 / shown.length);
      const part = { left, ...block(pdf, own) };

      left += own + gap;
      return part;
    });

    return {
      height: Math.max(0, ...parts.map((part) => part.height)),
      draw(x, y) {
        for (const part of parts) part.draw(x + part.left, y);
      },
    };
  };
}

export function framed(block: Block, padding: number, lineWidth: number): Block {
  return (pdf, width) => {
    const inner = block(pdf, width - 2 * padding);
    const height = inner.height + 2 * padding;

    return {
      height,
      draw(x, y) {
        pdf.lineWidth(lineWidth).rect(x, y, width, height).stroke('black');
        inner.draw(x + padding, y + padding);
      },
    };
  };
}

/** A line across, below `space` of room to write in. */
export function rule(space = 0): Block {
  return (pdf, width) => ({
    height: space,
    draw(x, y) {
      pdf.moveTo(x, y + space).lineTo(x + width, y + space);
      pdf.lineWidth(0.4).stroke('black');
    },
  });
}
