import { type ReactElement, useRef, useState } from 'react';
import { Outlet, useLocation, useNavigate } from 'react-router';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { call } from '../../0-ground/api/call.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import type { CodeKind, PortalText } from '../../1-parts/feature.ts';
import type { TypedPerson } from '../../1-parts/person/typed-person.ts';
import { pathOf } from '../../1-parts/scanning/found.ts';
import { ScanningContext, type Taker } from '../../1-parts/scanning/useScanning.ts';
import { useWedge } from './useWedge.ts';

/** The screens of the day's work. On each, a scan leads straight to the next step. */
export function Desk({ codes }: { codes: CodeKind[] }): ReactElement {
  const t = useTexts('portal');
  const { site, may } = useWorkplace();
  const navigate = useNavigate();
  const { key, state } = useLocation();

  const taker = useRef<Taker>(undefined);
  const lastScanned = useRef('');
  const [fault, setFault] = useState<{ text: PortalText; key: string }>();
  const [prefill, setPrefill] = useState<Partial<TypedPerson>>();

  function registerAgain(person: Partial<TypedPerson>): void {
    setPrefill(person);
    navigate('/register', { state: 'prefilled' });
  }

  async function follow(code: string): Promise<PortalText | undefined> {
    const kind = codes.find(({ matches }) => matches(code));
    if (kind) return kind.open(code, { may, registerAgain });

    if (code.length > 200) return 'scanning.faults.unknown';

    const found = await call('POST /api/sites/:id/find', {
      params: { id: site.id },
      body: { text: code },
    });

    // A slow answer must not lead away from the person who was scanned after it.
    if (code !== lastScanned.current) return undefined;

    const path = pathOf(found);
    if (!path) return 'scanning.faults.unknown';

    navigate(path);
    return undefined;
  }

  function open(code: string): void {
    if (taker.current) {
      taker.current(code);
      return;
    }

    lastScanned.current = code;
    setFault(undefined);
    void follow(code)
      .catch((): PortalText => 'scanning.faults.failed')
      .then((failed) => setFault(failed && { text: failed, key }));
  }

  useWedge(open);

  return (
    <ScanningContext
      value={{ open, registerAgain, taker, prefill: state === 'prefilled' ? prefill : undefined }}
    >
      <div className="stack">
        {fault?.key === key && <Message tone="bad">{t(fault.text)}</Message>}

        {/* A scan of the next person must not inherit an open dialog or a half-filled form. */}
        <Outlet key={key} />
      </div>
    </ScanningContext>
  );
}
