import { type ReactElement, useState } from 'react';
import { saveFile } from '#app/1-basics/controls/save-file.ts';
import { Checkbox } from '#ui/Choices.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { useLanguage } from '#ui/language.tsx';
import { useTexts } from '#ui/texts.ts';
import type { DiaryDay } from './days.ts';
import { diaryAsCsv } from './export.ts';

export function ExportDialog(props: { days: DiaryDay[]; onClose(): void }): ReactElement {
  const { days, onClose } = props;
  const t = useTexts('app.diary');
  const app = useTexts('app');
  const { language } = useLanguage();
  const [withOlder, setWithOlder] = useState(false);

  function run(): void {
    const chosen = days.filter(({ isRecent }) => isRecent || withOlder);
    const file = new Blob([diaryAsCsv(chosen, language, app)], { type: 'text/csv;charset=utf-8' });

    saveFile(file, `${t('fileName')}.csv`);
    onClose();
  }

  return (
    <Dialog title={t('export')} onClose={onClose} confirm={{ label: t('saveFile'), run }}>
      <p>{t('exportMeans')}</p>
      {days.some(({ isRecent }) => !isRecent) && (
        <Checkbox label={t('withOlder')} value={withOlder} onChange={setWithOlder} />
      )}
    </Dialog>
  );
}
