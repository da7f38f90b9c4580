import type { ComponentProps, ReactElement } from 'react';
import { Tile } from './Tile.tsx';

/** A tile with one quiet line below its title. */
export function Shortcut({ children, ...tile }: ComponentProps<typeof Tile>): ReactElement {
  return (
    <Tile {...tile}>
      <div className="muted small">{children}</div>
    </Tile>
  );
}
