import { Maximize } from 'lucide-react';
import { create } from 'qrcode';
import { type ReactElement, useEffect, useMemo, useRef, useState } from 'react';
import { useTexts } from './texts.ts';

/** The white border that readers need, in modules. */
const QUIET_ZONE = 4;

interface QrCodeProps {
  text: string;
  label: string;
}

/** A tap fills the screen with it, for a scanner that cannot read it small. */
export function QrCode(props: QrCodeProps): ReactElement {
  const t = useTexts('ui');
  const [isLarge, setLarge] = useState(false);

  return (
    <>
      <button type="button" className="qr-button" onClick={() => setLarge(true)}>
        <Squares {...props} />
        <span className="qr-hint small">
          <Maximize size={16} aria-hidden />
          {t('enlarge')}
        </span>
      </button>
      {isLarge && <FullScreen {...props} onClose={() => setLarge(false)} />}
    </>
  );
}

function FullScreen({ onClose, ...code }: QrCodeProps & { onClose(): void }): ReactElement {
  const t = useTexts('ui');
  const dialog = useRef<HTMLDialogElement>(null);

  useEffect(() => {
    if (!dialog.current?.open) dialog.current?.showModal();
  }, []);

  return (
    <dialog ref={dialog} className="qr-screen" aria-label={code.label} onClose={onClose}>
      <button type="button" onClick={() => dialog.current?.close()}>
        <Squares {...code} />
        {t('close')}
      </button>
    </dialog>
  );
}

/** Black on white in every colour scheme. */
function Squares({ text, label }: QrCodeProps): ReactElement {
  const { size, path } = useMemo(() => draw(text), [text]);

  return (
    <svg
      className="qr-code"
      role="img"
      aria-label={label}
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={path} fill="#000" />
    </svg>
  );
}

function draw(text: string): { size: number; path: string } {
  const { size, data } = create(text, { errorCorrectionLevel: 'M' }).modules;

  const squares = Array.from(data, (isDark, index) => {
    const [x, y] = [index % size, Math.floor(index / size)];

    return isDark ? `M${x + QUIET_ZONE} ${y + QUIET_ZONE}h1v1h-1z` : '';
  });

  return { size: size + 2 * QUIET_ZONE, path: squares.join('') };
}
