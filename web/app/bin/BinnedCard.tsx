import { useMutation } from '@tanstack/react-query';
import { Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { useNavigate } from 'react-router';
import { readCertificate } from '#protocol/certificates/read.ts';
import { Button } from '#ui/Button.tsx';
import { useFormats } from '#ui/formats.ts';
import { useTexts } from '#ui/language.tsx';
import { Message } from '#ui/Message.tsx';
import { nameOf } from '../certificates/names.ts';
import { walletTexts } from '../certificates/texts.ts';
import { RemoveButton } from '../frame/RemoveButton.tsx';
import { frameTexts } from '../frame/texts.ts';
import { Replaces } from '../tests/Replaces.tsx';
import { nameOn, type StoredTest } from '../tests/stored-test.ts';
import { testTexts } from '../tests/texts.ts';
import { type Binned, bin, erasedAt, restore } from './bin.ts';
import { binTexts } from './texts.ts';

export function BinnedCard({ binned }: { binned: Binned }): ReactElement {
  const t = useTexts(binTexts);
  const { noStorage } = useTexts(frameTexts);
  const formats = useFormats();
  const navigate = useNavigate();
  const { id } = binned;

  const restoring = useMutation({
    mutationFn: () => restore(id),
    onSuccess: () => navigate(`/${'test' in binned ? 'tests' : 'certificates'}/${id}`),
  });

  return (
    <div className="card stack">
      <div>
        {'test' in binned ? (
          <TestLines test={binned.test} />
        ) : (
          <CertificateLines text={binned.certificate.text} />
        )}
        <div className="muted small">{t.erasedOn(formats.dateTime(erasedAt(binned)))}</div>
      </div>

      {'test' in binned && <Replaces test={binned.test} />}
      {restoring.isError && <Message tone="bad">{noStorage}</Message>}

      <div className="row apart">
        <Button
          look="outlined"
          icon={Undo2}
          busy={restoring.isPending}
          onClick={() => restoring.mutate()}
        >
          {t.restore}
        </Button>
        <RemoveButton label={t.erase} means={t.erasingMeans} run={() => bin.remove(id)} />
      </div>
    </div>
  );
}

function CertificateLines({ text }: { text: string }): ReactElement {
  const t = useTexts(walletTexts);
  const formats = useFormats();
  const { hcert, issuedAt } = readCertificate(text);

  return (
    <>
      <h2>{t.certificate}</h2>
      <div>
        <bdi>{nameOf(hcert)}</bdi> · {t.issuedOn(formats.dateTime(issuedAt))}
      </div>
    </>
  );
}

function TestLines({ test }: { test: StoredTest }): ReactElement {
  const t = useTexts(testTexts);
  const formats = useFormats();

  return (
    <>
      <h2>{t.kinds[test.kind]}</h2>
      <div>
        {[nameOn(test), formats.dateTime(test.testedAt ?? test.registeredAt)]
          .filter(Boolean)
          .join(' · ')}
      </div>
    </>
  );
}
