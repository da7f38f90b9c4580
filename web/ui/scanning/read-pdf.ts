import {
  GlobalWorkerOptions,
  getDocument,
  type PDFPageProxy,
} from 'pdfjs-dist/legacy/build/pdf.mjs';
import worker from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';
import jbig2 from 'pdfjs-dist/wasm/jbig2.wasm?url';
import openJpeg from 'pdfjs-dist/wasm/openjpeg.wasm?url';
import { FileError, MAX_PDF_PAGES } from './file-faults.ts';
import { readCodes } from './read-codes.ts';

/** About 200 and 350 dots an inch on A4. The second is for pages on which the first finds nothing. */
const EDGES = [2400, 4096];

/** Office scanners compress their pages in these formats. */
const DECODERS: Record<string, string> = { 'jbig2.wasm': jbig2, 'openjpeg.wasm': openJpeg };

GlobalWorkerOptions.workerSrc = worker;

/** Hands the library its decoders from our own files. A code needs none of its fonts. */
class OwnFiles {
  async fetch({ filename }: { filename: string }): Promise<Uint8Array> {
    const url = DECODERS[filename];
    if (!url) throw new Error(`${filename} is not shipped.`);

    return new Uint8Array(await (await fetch(url)).arrayBuffer());
  }
}

export async function readCodesInPdf(file: File): Promise<string[]> {
  const loading = getDocument({
    data: await file.arrayBuffer(),
    BinaryDataFactory: OwnFiles,
    useWorkerFetch: false,
    isEvalSupported: false,
    disableFontFace: true,
    maxImageSize: 150_000_000,
    verbosity: 0,
  });

  try {
    const pdf = await loading.promise;
    if (pdf.numPages > MAX_PDF_PAGES) throw new FileError('too-many-pages', 'The PDF is too long.');

    const codes: string[] = [];
    for (let page = 1; page <= pdf.numPages; page++) {
      codes.push(...(await codesOn(await pdf.getPage(page))));
    }

    return codes;
  } catch (cause) {
    if (cause instanceof FileError) throw cause;

    const isLocked = cause instanceof Error && cause.name === 'PasswordException';
    throw new FileError(isLocked ? 'locked' : 'unreadable', 'The PDF cannot be read.', { cause });
  } finally {
    await loading.destroy();
  }
}

async function codesOn(page: PDFPageProxy): Promise<string[]> {
  const natural = page.getViewport({ scale: 1 });
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d', { willReadFrequently: true });
  let codes: string[] = [];

  for (const edge of EDGES) {
    const viewport = page.getViewport({ scale: edge / Math.max(natural.width, natural.height) });
    Object.assign(canvas, { width: Math.ceil(viewport.width), height: Math.ceil(viewport.height) });

    // Rendering for display would pause while the tab is hidden.
    await page.render({ canvas, viewport, intent: 'print' }).promise;

    if (context) codes = await readCodes(context.getImageData(0, 0, canvas.width, canvas.height));
    if (codes.length > 0) break;
  }

  // Phones allow only so much canvas memory, and free it late.
  Object.assign(canvas, { width: 0, height: 0 });
  page.cleanup();

  return codes;
}
