import type { LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { urlOf } from '#staff/0-requests/request.ts';
import type { Endpoint, InputOf } from './call.ts';

interface FileLinkProps<E extends Endpoint> {
  endpoint: E;
  input: InputOf<E>;
  icon: LucideIcon;
  look?: 'filled' | 'outlined';
  children: ReactNode;
}

/** A button for a route that answers with a file. A PDF opens beside the portal, ready to print. */
export function FileLink<E extends Endpoint & `GET ${string}`>(
  props: FileLinkProps<E>,
): ReactElement {
  const { endpoint, input, icon: Icon, look = 'outlined', children } = props;
  const href = urlOf(endpoint.slice('GET '.length), input as Parameters<typeof urlOf>[1]);

  return (
    <a className={`button ${look}`} data-tone="brand" href={href} target="_blank" rel="noreferrer">
      <Icon size={20} aria-hidden />
      {children}
    </a>
  );
}
