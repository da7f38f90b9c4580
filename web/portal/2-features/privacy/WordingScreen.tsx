import { type ReactElement, useState } from 'react';
import type { Language } from '#locales/languages.ts';
import { Answered } from '#staff/0-requests/Fault.tsx';
import { Badge } from '#ui/Badge.tsx';
import { Button } from '#ui/Button.tsx';
import { useFormats } from '#ui/formats.ts';
import { useLanguage } from '#ui/language.tsx';
import { Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import type { AnswerOf } from '../../0-ground/api/call.ts';
import { useAnswer } from '../../0-ground/api/queries.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { WordingLanguage } from '../../1-parts/consent/WordingLanguage.tsx';
import { type Draft, WordingEditor } from './WordingEditor.tsx';

type History = AnswerOf<'GET /api/wording/:language/versions'>;

export function WordingScreen(): ReactElement {
  const t = useTexts('portal.wording');
  const [language, setLanguage] = useState<Language>(useLanguage().language);
  const [draft, setDraft] = useState<Draft>();
  const [saved, setSaved] = useState<Language>();
  const history = useAnswer('GET /api/wording/:language/versions', { params: { language } });

  const close = (isSaved: boolean): void => {
    setDraft(undefined);
    setSaved(isSaved ? language : undefined);
  };

  if (draft) return <WordingEditor language={language} draft={draft} onClose={close} />;

  return (
    <Screen title={t('title')} lead={t('lead')}>
      <WordingLanguage value={language} onChange={setLanguage} />
      {saved === language && <Message tone="good">{t('saved')}</Message>}
      <Answered query={history}>{(answer) => <Versions {...answer} onOpen={setDraft} />}</Answered>
    </Screen>
  );
}

function Versions(props: History & { onOpen(draft: Draft): void }): ReactElement {
  const t = useTexts('portal.wording');
  const formats = useFormats(useWorkplace().site.timeZone);
  const { versions, builtIn } = props;

  const rows = [
    ...versions.map(({ number, at, by, texts }) => ({
      name: t('version', { number }),
      note: [formats.dateTime(at), by, ...(texts ? [] : [t('builtIn')])].join(' · '),
      texts,
    })),
    { name: t('builtIn'), note: t('builtInNote'), texts: null },
  ];

  return (
    <ul className="plain-list entries">
      {rows.map(({ name, note, texts }, index) => (
        <li key={name} className="entry">
          <div>
            <strong>{name}</strong>
            <div className="muted small">{note}</div>
          </div>
          <div className="row">
            {index === 0 && <Badge tone="good">{t('inForce')}</Badge>}
            <Button
              look={index === 0 ? 'filled' : 'outlined'}
              aria-label={t('openNamed', { name })}
              onClick={() =>
                props.onOpen({ name, texts: texts ?? builtIn, builtIn, follows: versions.length })
              }
            >
              {t('open')}
            </Button>
          </div>
        </li>
      ))}
    </ul>
  );
}
