import { type ReactElement, useState } from 'react';
import { Answered } from '#staff/0-requests/Fault.tsx';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { type Imported, ImportForm } from './ImportForm.tsx';
import { PeopleTable } from './PeopleTable.tsx';
import { ReadingChoices } from './ReadingChoices.tsx';
import { Remarks } from './Remarks.tsx';
import { type ChosenFile, type ReadingOptions, usePreview } from './useList.ts';

export function ListPreview(props: {
  file: ChosenFile;
  onImported(outcome: Imported): void;
}): ReactElement {
  const t = useTexts('portal.roster');
  const [options, setOptions] = useState<ReadingOptions>({});
  const query = usePreview(useWorkplace().site.id, props.file, options);

  return (
    <Answered query={query} wordings="portal.roster.faults">
      {({ people, faults, faultCount, notices, noticeCount, upload }) => (
        <>
          <Message tone={faultCount > 0 ? 'bad' : 'brand'}>
            <strong>{props.file.name}:</strong>{' '}
            {faultCount > 0
              ? t('refused', { count: faultCount })
              : t('found', { count: people.length })}
          </Message>

          <ReadingChoices remarks={[...faults, ...notices]} value={options} onChange={setOptions} />
          <Remarks title={t('toCorrect')} remarks={faults} count={faultCount} />

          {faultCount === 0 && (
            <>
              <Remarks title={t('toCheck')} remarks={notices} count={noticeCount} />
              <PeopleTable people={people} />
              <ImportForm
                upload={upload}
                count={people.length}
                isStale={query.isPlaceholderData}
                onImported={props.onImported}
              />
            </>
          )}
        </>
      )}
    </Answered>
  );
}
