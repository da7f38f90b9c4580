import { create } from 'qrcode';
import { type ReactElement, useMemo } from 'react';

/** The white border that readers need, in modules. */
const QUIET_ZONE = 4;

/** Black on white in every colour scheme. */
export function QrCode({ text, label }: { text: string; label: string }): ReactElement {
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
