import { keepPreviousData, type UseQueryResult, useQuery } from '@tanstack/react-query';
import { ApiError } from '#staff/0-requests/request.ts';
import { type AnswerOf, type BodyOf, call } from '../../0-ground/api/call.ts';

const PREVIEW = 'POST /api/sites/:id/lists/preview';
const MAX_FILE_BYTES = 10 * 1024 * 1024;

export type Upload = BodyOf<typeof PREVIEW>;
export type ReadingOptions = Omit<Upload, 'file'>;
export type Preview = AnswerOf<typeof PREVIEW>;
export type Remark = Preview['faults' | 'notices'][number];

/** A file as it was when it was chosen: it may be edited on disk before the import. */
export interface ChosenFile {
  name: string;

  /** Tells two choices of one file apart. */
  chosenAt: number;
  content: Promise<string>;
}

export function choose(file: File): ChosenFile {
  return { name: file.name, chosenAt: performance.now(), content: asBase64(file) };
}

function asBase64(file: File): Promise<string> {
  const reading = new Promise<string>((resolve, reject) => {
    if (file.size > MAX_FILE_BYTES) throw new ApiError('too-large');

    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(',')[1] ?? '');
    reader.onerror = () => reject(new ApiError('unreadable'));
    reader.readAsDataURL(new Blob([file]));
  });

  // The preview reports a failure, a moment later.
  reading.catch(() => undefined);
  return reading;
}

/** The preview, with the very upload that it is of. */
export function usePreview(
  siteId: string,
  file: ChosenFile,
  options: ReadingOptions,
): UseQueryResult<Preview & { upload: Upload }> {
  return useQuery({
    queryKey: [PREVIEW, siteId, file.chosenAt, options],
    staleTime: 'static',
    structuralSharing: false,
    placeholderData: keepPreviousData,

    async queryFn() {
      const upload = { file: await file.content, ...options };

      return { ...(await call(PREVIEW, { params: { id: siteId }, body: upload })), upload };
    },
  });
}
