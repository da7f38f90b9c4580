import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, MouseEvent, ReactElement } from 'react';
import { Link } from 'react-router';
import type { Tone } from './tone.ts';

interface Look {
  look?: 'filled' | 'outlined' | 'quiet';
  tone?: Tone;
  icon?: LucideIcon;
}

interface ButtonProps extends Look, ComponentProps<'button'> {
  /** Ignores presses but keeps the focus, which `disabled` would drop. */
  busy?: boolean;
}

export function Button(props: ButtonProps): ReactElement {
  const { look = 'filled', tone = 'brand', icon: Icon, busy, onClick, children, ...rest } = props;
  const ignore = (event: MouseEvent): void => event.preventDefault();

  return (
    <button
      type="button"
      className={`button ${look}`}
      data-tone={tone}
      aria-disabled={busy || undefined}
      onClick={busy ? ignore : onClick}
      {...rest}
    >
      {Icon && <Icon size={20} aria-hidden />}
      {children}
    </button>
  );
}

export function LinkButton(props: Look & ComponentProps<typeof Link>): ReactElement {
  const { look = 'filled', tone = 'brand', icon: Icon, children, ...rest } = props;

  return (
    <Link className={`button ${look}`} data-tone={tone} {...rest}>
      {Icon && <Icon size={20} aria-hidden />}
      {children}
    </Link>
  );
}
