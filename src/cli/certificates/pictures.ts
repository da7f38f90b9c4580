import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { PNG } from 'pngjs';
import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';
import { SetupError } from '#platform/base/errors.ts';

/** An A4 page scanned at 600 dots an inch has 35 million. */
const MAX_PNG_PIXELS = 50_000_000;

// The library would fetch its WebAssembly from a third party.
const wasm = createRequire(import.meta.url).resolve('zxing-wasm/reader/zxing_reader.wasm');
prepareZXingModule({ overrides: { wasmBinary: new Uint8Array(readFileSync(wasm)).buffer } });

interface Pixels {
  data: Uint8Array | Uint8ClampedArray;
  width: number;
  height: number;
}

/** A stranger's file is decoded in JavaScript or WebAssembly, and never by native code. */
export async function codesInPicture(bytes: Buffer, path: string): Promise<string[]> {
  try {
    const isPng = bytes.toString('latin1', 1, 4) === 'PNG';

    return await (isPng ? codesInPixels(onWhite(bytes)) : readCodes(new Uint8Array(bytes)));
  } catch (cause) {
    const message = `Cannot read the picture ${path}: it is damaged, or has too many pixels.`;
    throw new SetupError('file', message, { cause });
  }
}

export function codesInPixels({ data, width, height }: Pixels): Promise<string[]> {
  return readCodes({ data: new Uint8ClampedArray(data), width, height, colorSpace: 'srgb' });
}

async function readCodes(picture: Uint8Array | ImageData): Promise<string[]> {
  const found = await readBarcodes(picture, { formats: ['QRCode'], textMode: 'Plain' });

  // The reader tells of a file that it cannot decode with a result that has no format.
  const failure = found.find(({ error, format }) => error && !format);
  if (failure) throw new Error(failure.error);

  return found.filter((code) => code.isValid).map((code) => code.text);
}

/** The reader would take transparent pixels for black. */
function onWhite(png: Buffer): Pixels {
  if (png.readUInt32BE(16) * png.readUInt32BE(20) > MAX_PNG_PIXELS) throw new Error('too large');

  const { data, width, height } = PNG.sync.read(png);

  for (let pixel = 0; pixel < data.length; pixel += 4) {
    if (data.readUInt8(pixel + 3) < 128) data.fill(255, pixel, pixel + 4);
  }

  return { data, width, height };
}
