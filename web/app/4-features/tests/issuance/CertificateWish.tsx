import type { ReactElement } from 'react';
import { BirthDateField, readBirthDate } from '#app/1-basics/controls/BirthDateField.tsx';
import type { TestLink } from '#protocol/index.ts';
import { Checkbox } from '#ui/Choices.tsx';
import { useTexts } from '#ui/texts.ts';
import { type Fields, useFields } from '#ui/useFields.ts';

interface Wish extends Fields<{ wantsCertificate: boolean; born: string; isSent: boolean }> {
  isOffered: boolean;
  isLab: boolean;
  needsBirthDate: boolean;

  /** What was chosen, or nothing while the birth date is wrong. */
  send(): { wantsCertificate: boolean; birthDate: string | undefined } | undefined;
}

export function useCertificateWish(link: TestLink): Wish {
  const fields = useFields({ wantsCertificate: false, born: '', isSent: false });
  const { wantsCertificate, born } = fields.values;
  const needsBirthDate = wantsCertificate && link.kind === 'lab-pcr';

  return {
    ...fields,
    needsBirthDate,
    isLab: link.kind === 'lab-pcr',
    isOffered: link.kind === 'lab-pcr' || link.certificate,

    send() {
      const birthDate = needsBirthDate ? readBirthDate(born) : undefined;
      fields.change({ isSent: true });

      return needsBirthDate && !birthDate ? undefined : { wantsCertificate, birthDate };
    },
  };
}

/** The certificate has a consent of its own, which is never preselected (S11). */
export function CertificateWish({ wish }: { wish: Wish }): ReactElement | null {
  const t = useTexts('app.issuance');

  if (!wish.isOffered) return null;

  return (
    <div className="stack">
      <Checkbox
        label={t('wish')}
        hint={wish.isLab ? t('labOnlyNow') : undefined}
        {...wish.bind('wantsCertificate')}
      />
      {wish.values.wantsCertificate && <p className="small">{t('means')}</p>}

      {wish.needsBirthDate && (
        <div className="card stack">
          <BirthDateField required isSent={wish.values.isSent} {...wish.bind('born')} />
          <p className="muted small">{t('labNeeds')}</p>
        </div>
      )}
    </div>
  );
}
