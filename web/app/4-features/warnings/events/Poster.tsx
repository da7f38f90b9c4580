import './poster.css';
import type { ReactElement } from 'react';
import type { EventCode } from '#protocol/check-ins/index.ts';
import { useLanguage } from '#ui/language.tsx';
import { QrCode } from '#ui/QrCode.tsx';
import { type Parts, useTexts } from '#ui/texts.ts';
import { useSpans } from '../controls/useSpans.ts';

/** This one group of every catalogue is built into the poster, so that it prints offline too. */
const POSTERS = import.meta.glob<Parts['app']['poster']>('../../../../../src/locales/*/app.json', {
  import: 'poster',
  eager: true,
});

/** In print it is the whole page, and speaks to guests in every language. */
export function Poster({ code }: { code: EventCode }): ReactElement {
  const t = useTexts('app.events');
  const spans = useSpans();
  const { language, languages } = useLanguage();
  const { description, address, start, end, text } = code;

  return (
    <figure className="card poster">
      <p className="poster-call">{t('call')}</p>
      <QrCode text={text} label={t('codeLabel')} />

      <figcaption>
        <h2 dir="auto">{description}</h2>
        <p dir="auto">{address}</p>
        {start && end && <p>{spans.between(start.getTime(), end.getTime())}</p>}
      </figcaption>

      <div className="poster-how">
        {[...new Set([language, ...languages])].map((one) => (
          <p key={one} lang={one} dir="auto">
            {POSTERS[`../../../../../src/locales/${one}/app.json`]?.how}
          </p>
        ))}
      </div>
    </figure>
  );
}
