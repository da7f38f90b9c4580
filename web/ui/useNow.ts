import { useEffect, useState } from 'react';

const deviceTime = (): number => Date.now();

/** The time in Unix milliseconds, renewed every second. */
export function useNow(read: () => number = deviceTime): number {
  const [now, setNow] = useState(read);

  useEffect(() => {
    const timer = setInterval(() => setNow(read()), 1000);

    return () => clearInterval(timer);
  }, [read]);

  return now;
}
