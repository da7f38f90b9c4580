import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { type Block, mm, type Pdf } from './blocks.ts';

/** Three dots of a 203 dpi thermal printer, so that its bars come out evenly. */
const BAR = mm((3 * 25.4) / 203);

/** The white border that readers need around a QR code, in modules. */
const QUIET_ZONE = 4;

/** Past this, only the lowest level of error correction has room. */
const MAX_BYTES_AT_LEVEL_M = 2331;

let writer: Promise<typeof import('zxing-wasm/writer')> | undefined;

async function loadWriter(): Promise<typeof import('zxing-wasm/writer')> {
  const zxing = await import('zxing-wasm/writer');
  const file = createRequire(import.meta.url).resolve('zxing-wasm/writer/zxing_writer.wasm');

  // The library would fetch its WebAssembly from a third party.
  zxing.prepareZXingModule({
    overrides: { wasmBinary: new Uint8Array(readFileSync(file)).buffer },
  });
  return zxing;
}

/** Code 128, which every handheld scanner reads as it comes. Centred. */
export async function barcode(content: string, height: number): Promise<Block> {
  writer ??= loadWriter();

  const { symbol, error } = await (await writer).writeBarcode(content, { format: 'Code128' });
  if (error) throw new Error(`Cannot make a barcode: ${error}`);

  const bars = Array.from(symbol.data.subarray(0, symbol.width), (shade) => shade === 0);

  return (pdf, width) => ({
    height,
    draw(x, y) {
      traceRow(pdf, bars, { x: x + (width - bars.length * BAR) / 2, y, width: BAR, height });
      pdf.fill('black');
    },
  });
}

/** Centred, and `size` wide with its border. */
export async function qrCode(content: string, size: number, level?: 'Q'): Promise<Block> {
  const { create } = await import('qrcode');
  const usual = Buffer.byteLength(content) > MAX_BYTES_AT_LEVEL_M ? 'L' : 'M';
  const { modules } = create(content, { errorCorrectionLevel: level ?? usual });
  const unit = size / (modules.size + 2 * QUIET_ZONE);

  return (pdf, width) => ({
    height: size,
    draw(x, top) {
      const left = x + (width - size) / 2;
      pdf.rect(left, top, size, size).fill('white');

      for (let row = 0; row < modules.size; row++) {
        const dots = modules.data.subarray(row * modules.size, (row + 1) * modules.size);
        const corner = { x: left + QUIET_ZONE * unit, y: top + (QUIET_ZONE + row) * unit };

        traceRow(pdf, Array.from(dots, Boolean), { ...corner, width: unit, height: unit });
      }

      pdf.fill('black');
    },
  });
}

/** Neighbours become one rectangle: a viewer would leave a hairline between two. */
function traceRow(
  pdf: Pdf,
  isDark: boolean[],
  { x, y, width, height }: Record<'x' | 'y' | 'width' | 'height', number>,
): void {
  let start = 0;

  for (const [index, dark] of isDark.entries()) {
    if (!dark) start = index + 1;
    else if (!isDark[index + 1])
      pdf.rect(x + start * width, y, (index + 1 - start) * width, height);
  }
}
