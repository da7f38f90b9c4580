import { type ReactElement, useState } from 'react';
import { useTexts } from '#ui/language.tsx';
import { Message } from '#ui/Message.tsx';
import { Answered } from '../api/Fault.tsx';
import { useWorkplace } from '../session/workplace.tsx';
import { type Imported, ImportForm } from './ImportForm.tsx';
import { PeopleTable } from './PeopleTable.tsx';
import { ReadingChoices } from './ReadingChoices.tsx';
import { Remarks } from './Remarks.tsx';
import { rosterTexts } from './texts.ts';
import { type ChosenFile, type ReadingOptions, usePreview } from './useList.ts';

export function ListPreview(props: {
  file: ChosenFile;
  onImported(outcome: Imported): void;
}): ReactElement {
  const t = useTexts(rosterTexts);
  const [options, setOptions] = useState<ReadingOptions>({});
  const query = usePreview(useWorkplace().site.id, props.file, options);

  return (
    <Answered query={query} wordings={t.faults}>
      {({ people, faults, faultCount, notices, noticeCount, upload }) => (
        <>
          <Message tone={faultCount > 0 ? 'bad' : 'brand'}>
            <strong>{props.file.name}:</strong>{' '}
            {faultCount > 0 ? t.refused(faultCount) : t.found(people.length)}
          </Message>

          <ReadingChoices remarks={[...faults, ...notices]} value={options} onChange={setOptions} />
          <Remarks title={t.toCorrect} remarks={faults} count={faultCount} />

          {faultCount === 0 && (
            <>
              <Remarks title={t.toCheck} remarks={notices} count={noticeCount} />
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
