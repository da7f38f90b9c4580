import { Printer } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { directionOf, type Language } from '#locales/languages.ts';
import { Answered } from '#staff/0-requests/Fault.tsx';
import { Button } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { useLanguage } from '#ui/language.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import type { AnswerOf } from '../../0-ground/api/call.ts';
import { useWording } from './useWording.ts';
import './privacy.css';
import { WordingLanguage } from '../../1-parts/consent/WordingLanguage.tsx';

/** Open to everyone, signed in or not (C11). */
export function PrivacyScreen(): ReactElement {
  const t = useTexts('portal.privacy');
  const [language, setLanguage] = useState<Language>(useLanguage().language);
  const wording = useWording(language);

  const printButton = (
    <Button look="outlined" icon={Printer} onClick={() => print()}>
      {t('print')}
    </Button>
  );

  return (
    <div className="readable">
      <Screen title={t('title')} actions={printButton}>
        <div className="screen-only">
          <WordingLanguage value={language} onChange={setLanguage} />
        </div>
        <Answered query={wording}>
          {({ notice, staffNotice }) => (
            <div className="stack loose" lang={language} dir={directionOf(language)}>
              <Notice {...notice} />
              <div className="screen-only">
                <Notice {...staffNotice} />
              </div>
            </div>
          )}
        </Answered>
      </Screen>
    </div>
  );
}

export function Notice({
  title,
  sections,
}: AnswerOf<'GET /api/wording/:language'>['notice']): ReactElement {
  return (
    <Card title={title}>
      {sections.map(({ heading, text }) => (
        <div key={heading + text} className="stack tight">
          {heading && <h3>{heading}</h3>}
          <p className="passage">{text}</p>
        </div>
      ))}
    </Card>
  );
}
