import type { ReactElement } from 'react';
import { useFormats } from '../../ui/formats.ts';
import { useTexts } from '../../ui/language.tsx';
import { Tile } from '../frame/Tile.tsx';
import { factTexts } from './fact-texts.ts';
import type { Held } from './held.ts';
import { nameOf } from './names.ts';
import { stateTexts } from './state-texts.ts';
import { VALIDITY_LOOKS } from './states.tsx';
import { walletTexts } from './texts.ts';

/** It names the type of certificate only if it `isRevealing` (A9). */
export function CertificateTile(props: { held: Held; isRevealing?: boolean }): ReactElement {
  const t = useTexts(walletTexts);
  const { states } = useTexts(stateTexts);
  const { types } = useTexts(factTexts);
  const formats = useFormats();
  const { id, state, certificate } = props.held;
  const { type, entry } = certificate;
  const kind = type === 'vaccination' ? `${types[type]} ${entry.dn}/${entry.sd}` : types[type];

  return (
    <Tile to={`/certificates/${id}`} title={nameOf(certificate.hcert)} {...VALIDITY_LOOKS[state]}>
      <div>
        {props.isRevealing ? kind : t.certificate} · {states[state]}
      </div>
      <div className="muted small">{t.issuedOn(formats.dateTime(certificate.issuedAt))}</div>
    </Tile>
  );
}
