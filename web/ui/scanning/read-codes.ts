import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';
import wasm from 'zxing-wasm/reader/zxing_reader.wasm?url';

// The library would fetch its WebAssembly from a third party (A12).
prepareZXingModule({ overrides: { locateFile: () => wasm } });

/** The texts of the codes in a picture. Import this file lazily: the reader is large. */
export async function readCodes(picture: ImageData): Promise<string[]> {
  const found = await readBarcodes(picture, { formats: ['QRCode', 'Code128'], textMode: 'Plain' });

  return found.filter((code) => code.isValid).map((code) => code.text);
}
