import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { createCanvas } from '@napi-rs/canvas';
import { getDocument, type PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { SetupError } from '#platform/base/errors.ts';
import { codesInPixels } from './pictures.ts';

const MAX_PAGES = 50;

/** A page's longer edge in pixels. The second is for pages on which the first finds nothing. */
const EDGES = [2400, 4096];

const LIBRARY = dirname(createRequire(import.meta.url).resolve('pdfjs-dist/package.json'));

export async function codesInPdf(bytes: Buffer, path: string): Promise<string[]> {
  const loading = getDocument({
    data: new Uint8Array(bytes),

    // Office scanners compress their pages in formats that these decode.
    wasmUrl: `${join(LIBRARY, 'wasm')}/`,
    isEvalSupported: false,
    maxImageSize: 150_000_000,
    verbosity: 0,
  });

  try {
    const pdf = await loading.promise;
    if (pdf.numPages > MAX_PAGES) throw new Error(`it has over ${MAX_PAGES} pages`);

    const codes: string[] = [];

    for (let number = 1; number <= pdf.numPages; number += 1) {
      codes.push(...(await codesOnPage(await pdf.getPage(number))));
    }

    return codes;
  } catch (cause) {
    throw new SetupError('file', `Cannot read the PDF ${path}: ${faultOf(cause)}.`, { cause });
  } finally {
    await loading.destroy();
  }
}

async function codesOnPage(page: PDFPageProxy): Promise<string[]> {
  const { width, height } = page.getViewport({ scale: 1 });

  for (const edge of EDGES) {
    const viewport = page.getViewport({ scale: edge / Math.max(width, height) });
    const surface = createCanvas(Math.ceil(viewport.width), Math.ceil(viewport.height));

    // The library draws on this canvas in Node, but its types know only the browser's.
    await page.render({ canvas: surface as unknown as HTMLCanvasElement, viewport }).promise;

    const drawn = surface.getContext('2d').getImageData(0, 0, surface.width, surface.height);
    const codes = await codesInPixels(drawn);
    if (codes.length > 0) return codes;
  }

  return [];
}

function faultOf(cause: unknown): string {
  if (!(cause instanceof Error)) return String(cause);
  if (cause.name === 'PasswordException') return 'it is locked with a password';

  return cause.message.replace(/\.$/, '');
}
