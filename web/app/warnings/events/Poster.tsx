import './poster.css';
import type { ReactElement } from 'react';
import type { EventCode } from '#protocol/check-ins/index.ts';
import { useLanguage, useTexts } from '#ui/language.tsx';
import { QrCode } from '#ui/QrCode.tsx';
import { useSpans } from '../useSpans.ts';
import { eventTexts } from './texts.ts';

/** In print it is the whole page, and speaks to guests in all three languages. */
export function Poster({ code }: { code: EventCode }): ReactElement {
  const t = useTexts(eventTexts);
  const spans = useSpans();
  const { language, languages } = useLanguage();
  const { description, address, start, end, text } = code;

  return (
    <figure className="card poster">
      <p className="poster-call">{t.call}</p>
      <QrCode text={text} label={t.codeLabel} />

      <figcaption>
        <h2>{description}</h2>
        <p>{address}</p>
        {start && end && <p>{spans.between(start.getTime(), end.getTime())}</p>}
      </figcaption>

      <div className="poster-how">
        {[...new Set([language, ...languages])].map((one) => (
          <p key={one} lang={one}>
            {eventTexts[one]?.how}
          </p>
        ))}
      </div>
    </figure>
  );
}
