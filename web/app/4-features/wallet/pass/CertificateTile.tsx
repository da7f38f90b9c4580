import type { ReactElement } from 'react';
import { Tile } from '#app/1-basics/controls/Tile.tsx';
import type { Held } from '#app/2-records/certificates/held.ts';
import { nameOf } from '#app/2-records/certificates/names.ts';
import { shownStateOf, VALIDITY_LOOKS } from '#app/2-records/certificates/states.tsx';
import { useDescription } from '#app/2-records/certificates/useDescription.ts';
import { useTexts } from '#ui/texts.ts';

/** It names the type of certificate, so it belongs on no screen that is shown to others (A9). */
export function CertificateTile({ held }: { held: Held }): ReactElement {
  const t = useTexts('app.validity');
  const { id, certificate } = held;
  const state = shownStateOf(held);
  const { kind, date } = useDescription()(certificate);

  return (
    <Tile to={`/certificates/${id}`} title={kind} {...VALIDITY_LOOKS[state]}>
      <div>{`${date} · ${t(`states.${state}`)}`}</div>
      <div className="muted small">
        <bdi>{nameOf(certificate.hcert)}</bdi>
      </div>
    </Tile>
  );
}
