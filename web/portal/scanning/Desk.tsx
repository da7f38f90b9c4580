import {
  createContext,
  type ReactElement,
  use,
  useEffect,
  useEffectEvent,
  useRef,
  useState,
} from 'react';
import { Outlet, useLocation, useNavigate } from 'react-router';
import { looksLikeProfile, readProfile } from '#protocol/profiles/read.ts';
import { useTexts } from '#ui/language.tsx';
import { Message } from '#ui/Message.tsx';
import { type AnswerOf, call } from '../api/call.ts';
import type { TypedPerson } from '../registration/typed-person.ts';
import { useWorkplace } from '../session/workplace.tsx';
import { scanTexts } from './texts.ts';
import { useWedge } from './useWedge.ts';

export type Found = AnswerOf<'POST /api/sites/:id/find'>;

type ScanFault = keyof (typeof scanTexts)['en']['faults'];
type Taker = (code: string) => void;

interface Scanning {
  /** Goes to whatever a scanned code stands for. */
  open(code: string): void;

  /** Opens the form with these details. They stay in memory, out of the browser's history. */
  registerAgain(person: Partial<TypedPerson>): void;
  prefill: Partial<TypedPerson> | undefined;

  /** While it is set, scans go here instead. */
  taker: { current: Taker | undefined };
}

const ScanningContext = createContext<Scanning | null>(null);

/** The screens of the day's work. On each, a scan leads straight to the next step. */
export function Desk(): ReactElement {
  const t = useTexts(scanTexts);
  const { site, may } = useWorkplace();
  const navigate = useNavigate();
  const { key, state } = useLocation();

  const taker = useRef<Taker>(undefined);
  const [fault, setFault] = useState<{ code: ScanFault; key: string }>();
  const [prefill, setPrefill] = useState<Partial<TypedPerson>>();

  function registerAgain(person: Partial<TypedPerson>): void {
    setPrefill(person);
    navigate('/register', { state: 'prefilled' });
  }

  function openProfile(code: string): ScanFault | undefined {
    if (!may('desk')) return 'not-desk';

    try {
      const profile = readProfile(code);
      registerAgain({ ...profile, birthDate: profile.birthDate ?? '' });
      return undefined;
    } catch {
      return 'profile';
    }
  }

  async function follow(code: string): Promise<ScanFault | undefined> {
    if (looksLikeProfile(code)) return openProfile(code);
    if (code.includes('?v=1#')) return 'app-link';
    if (code.length > 200) return 'unknown';

    const found = await call('POST /api/sites/:id/find', {
      params: { id: site.id },
      body: { text: code },
    });
    const path = pathOf(found);
    if (!path) return 'unknown';

    navigate(path);
    return undefined;
  }

  function open(code: string): void {
    if (taker.current) {
      taker.current(code);
      return;
    }

    setFault(undefined);
    void follow(code)
      .catch((): ScanFault => 'failed')
      .then((failed) => setFault(failed && { code: failed, key }));
  }

  useWedge(open);

  return (
    <ScanningContext
      value={{ open, registerAgain, taker, prefill: state === 'prefilled' ? prefill : undefined }}
    >
      <div className="stack">
        {fault?.key === key && <Message tone="bad">{t.faults[fault.code]}</Message>}

        {/* A scan of the next person must not inherit an open dialog or a half-filled form. */}
        <Outlet key={key} />
      </div>
    </ScanningContext>
  );
}

/** Where a code leads. */
export function pathOf({ byCode, tests: [test], bookings: [booking] }: Found): string | undefined {
  if (!byCode) return undefined;

  const testId = test?.id ?? booking?.testId;
  return testId ? `/tests/${testId}` : booking && `/check-in/${booking.id}`;
}

export function useScanning(): Scanning {
  const scanning = use(ScanningContext);
  if (!scanning) throw new Error('This screen belongs inside <Desk>.');

  return scanning;
}

/** Takes all scans for as long as the component is shown. */
export function useScans(onCode: Taker): void {
  const { taker } = useScanning();
  const report = useEffectEvent(onCode);

  useEffect(() => {
    taker.current = (code) => report(code);

    return () => {
      taker.current = undefined;
    };
  }, [taker]);
}
