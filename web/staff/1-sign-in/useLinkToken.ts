import { useLocation } from 'react-router';

/** The token of a one-time link, which stands after the `#`. */
export function useLinkToken(): string {
  return useLocation().hash.slice(1, 101);
}
