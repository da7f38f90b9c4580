import { useMutation } from '@tanstack/react-query';
import { FileDown } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { saveFile } from '#app/1-basics/controls/save-file.ts';
import { useOperator } from '#app/1-basics/server/useOperator.ts';
import type { Held } from '#app/2-records/certificates/held.ts';
import { useTrustLists } from '#app/2-records/trust/stored-trust.ts';
import { NO_TRUST_LISTS } from '#protocol/certificates/trust-lists.ts';
import { Button } from '#ui/Button.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { useLanguage } from '#ui/language.tsx';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';

export function ExportButton(props: {
  label: string;
  held: Held[];
  leftOut?: number;
}): ReactElement {
  const { label, held, leftOut = 0 } = props;
  const t = useTexts('app.wallet');
  const facts = useTexts('app.facts');
  const { language } = useLanguage();
  const lists = useTrustLists() ?? NO_TRUST_LISTS;
  const isTraining = useOperator()?.training ?? false;
  const [isAsking, setAsking] = useState(false);

  const saving = useMutation({
    async mutationFn() {
      const { renderCertificates } = await import('./document.ts');
      const chosen = held.map(({ certificate }) => certificate);

      download(await renderCertificates(chosen, { lists, language, t: facts, isTraining }));
    },
    onSuccess: () => setAsking(false),
  });

  return (
    <>
      <Button look="outlined" icon={FileDown} onClick={() => setAsking(true)}>
        {label}
      </Button>
      {isAsking && (
        <Dialog
          title={label}
          onClose={() => setAsking(false)}
          confirm={{ label: t('save'), busy: saving.isPending, run: saving.mutate }}
        >
          <p>{t('exportMeans')}</p>
          {leftOut > 0 && <Message>{t('leftOut', { count: leftOut })}</Message>}
          {saving.isError && <Message tone="bad">{t('exportFailed')}</Message>}
        </Dialog>
      )}
    </>
  );
}

/** The file's name shows in lists of downloads, so it tells neither holder nor type (A9). */
function download(pdf: Uint8Array): void {
  saveFile(new Blob([new Uint8Array(pdf)], { type: 'application/pdf' }), 'befund-eu.pdf');
}
