import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';

const wasm = createRequire(import.meta.url).resolve('zxing-wasm/reader/zxing_reader.wasm');
prepareZXingModule({ overrides: { wasmBinary: readFileSync(wasm) } });

const [BLACK, WHITE] = new Int32Array(Uint8Array.of(0, 0, 0, 255, 255, 255, 255, 255).buffer);

const toMillimetres = (points) => Math.round((points * 25.4) / 72);

/**
 * Reads a PDF as a person and a scanner would. The codes come from its pixels, in plain black and
 * white at a thermal printer's resolution. With a `name`, the picture stays in `test-output/`.
 */
export async function readPrintout(bytes, { name, dpi = 203 } = {}) {
  const pdf = await getDocument({ data: new Uint8Array(bytes), verbosity: 0 }).promise;
  const page = await pdf.getPage(1);
  const viewport = page.getViewport({ scale: dpi / 72 });
  const { canvas, context } = pdf.canvasFactory.create(viewport.width, viewport.height);

  await page.render({ canvas, viewport }).promise;

  if (name) {
    mkdirSync('test-output', { recursive: true });
    writeFileSync(`test-output/paper-${name}.png`, canvas.toBuffer('image/png'));
  }

  const { data, width, height } = context.getImageData(0, 0, canvas.width, canvas.height);
  const printed = { width, height, data };
  const whiteBorder = toBlackAndWhite(printed);
  const codes = await readBarcodes(printed, { formats: ['QRCode', 'Code128'], textMode: 'Plain' });
  const { items } = await page.getTextContent();

  const printout = {
    pages: pdf.numPages,
    millimetres: page.view.slice(2).map(toMillimetres),
    text: items
      .map(({ str, hasEOL }) => (hasEOL ? `${str} ` : str))
      .join('')
      .replace(/\s+/g, ' '),
    codes: codes.map((code) => code.text).sort(),
    whiteBorder: toMillimetres((whiteBorder * 72) / dpi),
  };

  await pdf.destroy();
  return printout;
}

/** Also gives the least distance from any ink to the paper's edge, in pixels. */
function toBlackAndWhite({ data, width, height }) {
  const pixels = new Int32Array(data.buffer, data.byteOffset, width * height);
  let least = Infinity;

  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const isInk = data[(y * width + x) * 4] < 128;

      pixels[y * width + x] = isInk ? BLACK : WHITE;
      if (isInk) least = Math.min(least, x, y, width - x, height - y);
    }
  }

  return least;
}
