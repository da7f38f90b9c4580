import type { LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { Tone } from './tone.ts';

export function Badge(props: {
  tone?: Tone;
  icon?: LucideIcon;
  children: ReactNode;
}): ReactElement {
  const { tone = 'neutral', icon: Icon, children } = props;

  return (
    <span className="badge" data-tone={tone}>
      {Icon && <Icon size={16} aria-hidden />}
      {children}
    </span>
  );
}
