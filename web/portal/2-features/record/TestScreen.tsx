import { ArrowLeft, UserPlus } from 'lucide-react';
import type { ReactElement } from 'react';
import { useParams } from 'react-router';
import { Answered } from '#staff/0-requests/Fault.tsx';
import { LinkButton } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { useFormats } from '#ui/formats.ts';
import { Message } from '#ui/Message.tsx';
import { QrCode } from '#ui/QrCode.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { nameOf, type TestDetails, useTest } from '../../1-parts/record/useTests.ts';
import { ConsentCard } from './ConsentCard.tsx';
import { PaperCard } from './PaperCard.tsx';
import { PersonCard } from './PersonCard.tsx';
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
                <ResultCard test={test} />
                {(may('desk') || may('lab')) && <PaperCard test={test} />}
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

function CodeCard({ test, link }: { test: TestDetails; link: string }): ReactElement {
  const t = useTexts('portal.details');
  const { session } = useWorkplace();

  return (
    <Card title={t('code')}>
      {test.isLinkReplaced && <Message tone="warn">{t('codeReplaced')}</Message>}
      <QrCode text={link} label={t('code')} />
      <p className="muted small centred">{t('codeHint')}</p>
      {session.training && (
        <a className="centred" href={link} target="_blank" rel="noreferrer">
          {t('openInApp')}
        </a>
      )}
    </Card>
  );
}
