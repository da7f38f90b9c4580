const PAUSE_BETWEEN_FRAMES_MS = 120;

export type CameraFault = 'denied' | 'missing' | 'reader';

/** Shows the back camera in `video`, and reports each code in sight until `signal` aborts. */
export async function watchCamera(
  video: HTMLVideoElement,
  signal: AbortSignal,
  onCode: (text: string) => void,
): Promise<CameraFault | undefined> {
  let stream: MediaStream;

  try {
    const wanted = { facingMode: 'environment', width: { ideal: 1280 } };
    stream = await navigator.mediaDevices.getUserMedia({ video: wanted });
  } catch (error) {
    return error instanceof Error && error.name === 'NotAllowedError' ? 'denied' : 'missing';
  }

  try {
    if (!signal.aborted) video.srcObject = stream;
    await readFrames(video, signal, onCode);
    return undefined;
  } catch {
    return 'reader';
  } finally {
    for (const track of stream.getTracks()) track.stop();
  }
}

async function readFrames(
  video: HTMLVideoElement,
  signal: AbortSignal,
  onCode: (text: string) => void,
): Promise<void> {
  const { readCodes } = await import('./read-codes.ts');
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d', { willReadFrequently: true });

  while (context && !signal.aborted) {
    const { videoWidth: width, videoHeight: height } = video;

    if (width > 0) {
      Object.assign(canvas, { width, height });
      context.drawImage(video, 0, 0);

      const [text] = await readCodes(context.getImageData(0, 0, width, height));
      if (text !== undefined && !signal.aborted) onCode(text);
    }

    await new Promise((resolve) => setTimeout(resolve, PAUSE_BETWEEN_FRAMES_MS));
  }
}
