import { useLocation } from 'react-router';

/** What the form tells the test's screen. It goes into the browser's history, so it names nobody. */
export interface Arrival {
  /** Other tests that the same form registered without learning of it. */
  unanswered: string[];

  /** Whether this test stands as it was first sent, but for the person's details. */
  isFirstTry: boolean;
}

export function useArrival(): Arrival {
  return useLocation().state?.arrival ?? { unanswered: [], isFirstTry: false };
}
