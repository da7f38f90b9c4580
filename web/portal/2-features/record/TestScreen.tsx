import { ArrowLeft, UserPlus } from 'lucide-react';
import type { ReactElement } from 'react';
import { useParams } from 'react-router';
import { Answered } from '#staff/0-requests/Fault.tsx';
import { LinkButton } from '#ui/Button.tsx';
import { useFormats } from '#ui/formats.ts';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { nameOf, useTest } from '../../1-parts/record/useTests.ts';
import { CodeCard } from './CodeCard.tsx';
import { ConsentCard } from './ConsentCard.tsx';
import { PaperCard } from './PaperCard.tsx';
import { PersonCard } from './PersonCard.tsx';
import { ReachCard } from './ReachCard.tsx';
import { ResultCard } from './ResultCard.tsx';
import { SampleCard } from './SampleCard.tsx';
import { Warnings } from './Warnings.tsx';

export function TestScreen(): ReactElement {
  const t = useTexts('portal.details');
  const formats = useFormats();
  const { may } = useWorkplace();
  const query = useTest(useParams().id ?? '');

  const { data } = query;
  const lead = data && `${data.sampleId} · ${formats.day(data.person.birthDate)}`;

  const actions = (
    <>
      <LinkButton to="/" look="outlined" icon={ArrowLeft}>
        {t('allTests')}
      </LinkButton>
      {may('desk') && (
        <LinkButton to="/register" look="outlined" icon={UserPlus}>
          {t('nextPerson')}
        </LinkButton>
      )}
    </>
  );

  return (
    <Screen
      title={data ? nameOf(data) : t('test')}
      tabTitle={t('test')}
      lead={lead}
      actions={actions}
    >
      <Answered query={query}>
        {(test) => (
          <>
            <Warnings test={test} />
            <div className="columns wide">
              <div className="stack loose">
                {!test.isCancelled && <ResultCard test={test} />}
                {(may('desk') || may('lab')) && !test.isCancelled && <PaperCard test={test} />}
                {test.latest && <ReachCard test={test} result={test.latest} />}
                <SampleCard test={test} />
              </div>
              <div className="stack loose">
                {test.link && <CodeCard test={test} link={test.link} />}
                <PersonCard test={test} />
                <ConsentCard test={test} />
              </div>
            </div>
          </>
        )}
      </Answered>
    </Screen>
  );
}
