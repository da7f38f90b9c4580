import { CircleAlert, CircleCheck, Info, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useTexts } from './texts.ts';
import type { Tone } from './tone.ts';

const ICONS: Record<Tone, LucideIcon> = {
  neutral: Info,
  brand: Info,
  good: CircleCheck,
  warn: TriangleAlert,
  bad: CircleAlert,
};

/** Screen readers announce a bad one at once, and others when they are idle. */
export function Message({
  tone = 'brand',
  children,
}: {
  tone?: Tone;
  children: ReactNode;
}): ReactElement {
  const Icon = ICONS[tone];

  return (
    <div className="message" data-tone={tone} role={tone === 'bad' ? 'alert' : 'status'}>
      <Icon aria-hidden />
      <div>{children}</div>
    </div>
  );
}

export function Loading(): ReactElement {
  const t = useTexts('ui');

  return (
    <p className="muted centred" role="status">
      {t('loading')}
    </p>
  );
}

export function Empty({
  icon: Icon,
  children,
}: {
  icon: LucideIcon;
  children: ReactNode;
}): ReactElement {
  return (
    <p className="empty">
      <Icon size={32} aria-hidden />
      {children}
    </p>
  );
}
