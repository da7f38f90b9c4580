import type { ReactElement } from 'react';
import { nameOf } from '#app/2-records/certificates/names.ts';
import { readCertificate } from '#protocol/certificates/read.ts';
import { useFormats } from '#ui/formats.ts';
import { useTexts } from '#ui/texts.ts';

export default function BinnedCertificate({ text }: { text: string }): ReactElement {
  const t = useTexts('app.wallet');
  const formats = useFormats();
  const { hcert, issuedAt } = readCertificate(text);

  return (
    <>
      <h2>{t('certificate')}</h2>
      <div>
        <bdi>{nameOf(hcert)}</bdi> · {t('issuedOn', { time: formats.dateTime(issuedAt) })}
      </div>
    </>
  );
}
