import type { ReactElement } from 'react';
import { useTexts } from '#ui/language.tsx';
import { Tile } from '../frame/Tile.tsx';
import { useDescription } from '../people/useDescription.ts';
import type { Held } from './held.ts';
import { nameOf } from './names.ts';
import { stateTexts } from './state-texts.ts';
import { VALIDITY_LOOKS } from './states.tsx';

/** It names the type of certificate, so it belongs on no screen that is shown to others (A9). */
export function CertificateTile({ held }: { held: Held }): ReactElement {
  const { states } = useTexts(stateTexts);
  const { id, state, certificate } = held;
  const { kind, date } = useDescription()(certificate);

  return (
    <Tile to={`/certificates/${id}`} title={kind} {...VALIDITY_LOOKS[state]}>
      <div>{`${date} · ${states[state]}`}</div>
      <div className="muted small">
        <bdi>{nameOf(certificate.hcert)}</bdi>
      </div>
    </Tile>
  );
}
