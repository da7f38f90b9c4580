import { type ReactElement, useId, useState } from 'react';
import { LinkButton } from '#ui/Button.tsx';
import { useFormats } from '#ui/formats.ts';
import { Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import type { Imported } from './ImportForm.tsx';
import { ListPreview } from './ListPreview.tsx';
import { type ChosenFile, choose } from './useList.ts';
import './roster.css';

export function RosterScreen(): ReactElement {
  const t = useTexts('portal.roster');
  const formats = useFormats();
  const inputId = useId();
  const [file, setFile] = useState<ChosenFile>();
  const [imported, setImported] = useState<Imported>();

  const take = (input: HTMLInputElement): void => {
    const [chosen] = input.files ?? [];
    if (!chosen) return;

    setFile(choose(chosen));
    setImported(undefined);

    // Otherwise the same file could not be chosen again after it was corrected.
    input.value = '';
  };

  const finish = (outcome: Imported): void => {
    setFile(undefined);
    setImported(outcome);
  };

  return (
    <Screen title={t('title')} lead={t('lead')}>
      {imported && (
        <Message tone="good">
          <div className="stack tight">
            <p>{t('imported', { count: imported.added, day: formats.day(imported.day) })}</p>
            {imported.known > 0 && <p>{t('known', { count: imported.known })}</p>}
            <div>
              <LinkButton to="/expected" look="outlined">
                {t('toExpected')}
              </LinkButton>
            </div>
          </div>
        </Message>
      )}

      <div className="file-target">
        <label htmlFor={inputId}>{file ? t('chooseAnother') : t('choose')}</label>
        <p id={`${inputId}-note`} className="muted small">
          {t('fileHint')}
        </p>
        <input
          id={inputId}
          type="file"
          accept=".csv,.tsv,.txt,.xlsx,.xlsm"
          aria-describedby={`${inputId}-note`}
          onChange={(event) => take(event.target)}
        />
      </div>

      {file && <ListPreview key={file.chosenAt} file={file} onImported={finish} />}
    </Screen>
  );
}
