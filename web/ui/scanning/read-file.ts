import { FileError, MAX_FILE_BYTES } from './file-faults.ts';
import { readCodes } from './read-codes.ts';

/** The longest edges that a picture is tried at. A photo of a screen often reads only when small. */
const EDGES = [2400, 4096, 900];

/**
 * The different codes in a picture or a PDF, at least one. Import this file lazily.
 *
 * @throws {FileError}
 */
export async function readCodesInFile(file: File): Promise<string[]> {
  if (file.size > MAX_FILE_BYTES) throw new FileError('too-large', 'The file is too large.');

  // By content, since files from mail and chat apps often lose their type and ending.
  const isPdf = (await file.slice(0, 1024).text()).includes('%PDF-');
  const codes = isPdf
    ? await (await import('./read-pdf.ts')).readCodesInPdf(file)
    : await readCodesInPicture(file);

  if (codes.length === 0) throw new FileError('no-code', 'The file holds no code.');
  return [...new Set(codes.map((code) => code.trim()))];
}

async function readCodesInPicture(file: File): Promise<string[]> {
  const picture = await decoded(file);
  const longest = Math.max(picture.naturalWidth, picture.naturalHeight);

  // A code with one pixel for each module reads only when enlarged.
  const scales = new Set([
    ...EDGES.map((edge) => Math.min(1, edge / longest)),
    longest < 600 ? 3 : 1,
  ]);

  for (const scale of scales) {
    if (scale * longest > Math.max(...EDGES)) continue;

    const codes = await readCodes(pixelsOf(picture, scale));
    if (codes.length > 0) return codes;
  }

  return [];
}

async function decoded(file: File): Promise<HTMLImageElement> {
  const picture = new Image();
  picture.src = URL.createObjectURL(file);

  try {
    await picture.decode();
    return picture;
  } catch (cause) {
    throw new FileError('unreadable', 'The file is neither a picture nor a PDF.', { cause });
  } finally {
    URL.revokeObjectURL(picture.src);
  }
}

function pixelsOf(picture: HTMLImageElement, scale: number): ImageData {
  const width = Math.ceil(picture.naturalWidth * scale) || 1;
  const height = Math.ceil(picture.naturalHeight * scale) || 1;
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext(
    '2d',
  );
  if (!context) throw new FileError('too-large', 'The picture does not fit into memory.');

  // Transparent pixels would count as black.
  context.fillStyle = '#fff';
  context.fillRect(0, 0, width, height);
  context.imageSmoothingEnabled = scale < 1;
  context.imageSmoothingQuality = 'high';
  context.drawImage(picture, 0, 0, width, height);

  return context.getImageData(0, 0, width, height);
}
