import { useMutation } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import { StateBadge } from '#app/2-records/certificates/states.tsx';
import { useWallet } from '#app/2-records/certificates/useWallet.ts';
import { type StoredTest, tests } from '#app/2-records/holdings/stored-test.ts';
import { Button, LinkButton } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { forgoing, wanting } from './request.ts';

/** Where a test's EU certificate stands, and the way to ask for it. */
export function TestCertificate({ test }: { test: StoredTest }): ReactNode {
  const t = useTexts('app.issuance');
  const { certificate: request, outcome } = test;

  if (request?.step === 'received') return <Received test={test} id={request.id} />;
  if (!request || test.isOnlyCopy) return null;
  if (outcome !== 'negative' && outcome !== 'pending') return null;

  return (
    <Card title={t('title')}>
      {request.step === 'offered' && (
        <>
          <p>{t('means')}</p>
          <Ask test={test} label={t('ask')} />
        </>
      )}

      {request.step === 'failed' && (
        <>
          <Message tone="warn">{t(`faults.${request.fault}`)}</Message>
          <Ask test={test} label={t('askAgain')} />
        </>
      )}

      {(request.step === 'wanted' || request.step === 'requested') && (
        <p role="status">{outcome === 'negative' ? t('underWay') : t('ifNegative')}</p>
      )}

      {request.step === 'wanted' && !request.key && outcome === 'pending' && (
        <Button look="outlined" onClick={() => tests.update(test.id, forgoing)}>
          {t('forgo')}
        </Button>
      )}
    </Card>
  );
}

function Received({ test, id }: { test: StoredTest; id: string }): ReactNode {
  const t = useTexts('app.issuance');
  const held = useWallet().data?.find((candidate) => candidate.id === id);

  if (!held) return null;

  return (
    <Card title={t('title')}>
      <div>
        <StateBadge held={held} />
      </div>
      <LinkButton to={`/certificates/${id}`} look={held.state === 'valid' ? 'filled' : 'outlined'}>
        {t('show')}
      </LinkButton>
      {held.state === 'revoked' && test.outcome === 'negative' && (
        <Ask test={test} label={t('askAgain')} />
      )}
    </Card>
  );
}

function Ask({ test, label }: { test: StoredTest; label: string }): ReactElement {
  const asking = useMutation({ mutationFn: () => tests.update(test.id, wanting) });

  return (
    <Button busy={asking.isPending} onClick={() => asking.mutate()}>
      {label}
    </Button>
  );
}
