import { ChevronRight, type LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Link } from 'react-router';
import type { Tone } from '#ui/tone.ts';

interface TileProps {
  to: string;
  title: string;
  icon: LucideIcon;
  tone?: Tone;
  children?: ReactNode;
}

/** A card that leads somewhere. */
export function Tile({ to, title, icon: Icon, tone = 'brand', children }: TileProps): ReactElement {
  return (
    <Link className="card tile" to={to}>
      <span className="emblem" data-tone={tone}>
        <Icon aria-hidden />
      </span>
      <div>
        <strong>
          <bdi>{title}</bdi>
        </strong>
        {children}
      </div>
      <ChevronRight aria-hidden />
    </Link>
  );
}
