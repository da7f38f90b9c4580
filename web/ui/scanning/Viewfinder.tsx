import { type ReactElement, useEffect, useEffectEvent, useRef, useState } from 'react';
import { Message } from '../Message.tsx';
import { useTexts } from '../texts.ts';
import { type CameraFault, watchCamera } from './camera.ts';

/** Runs the camera while it is rendered. The picture never leaves the device. */
export function Viewfinder({ onCode }: { onCode(text: string): void }): ReactElement {
  const t = useTexts('ui');
  const video = useRef<HTMLVideoElement>(null);
  const [fault, setFault] = useState<CameraFault>();
  const report = useEffectEvent(onCode);

  useEffect(() => {
    const watching = new AbortController();
    if (video.current) watchCamera(video.current, watching.signal, report).then(setFault);

    return () => watching.abort();
  }, []);

  if (fault) return <Message tone="warn">{t(`cameraFaults.${fault}`)}</Message>;

  return (
    <video ref={video} className="viewfinder" aria-label={t('camera')} autoPlay muted playsInline />
  );
}
