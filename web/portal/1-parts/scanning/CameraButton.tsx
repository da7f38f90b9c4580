import { ScanLine } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Button } from '#ui/Button.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { Viewfinder } from '#ui/scanning/Viewfinder.tsx';
import { useTexts } from '#ui/texts.ts';
import { useScanning } from './useScanning.ts';

/** For a desk without a hand scanner. */
export function CameraButton(): ReactElement {
  const t = useTexts('portal.scanning');
  const { open } = useScanning();
  const [isOn, setOn] = useState(false);

  const take = (code: string): void => {
    setOn(false);
    open(code);
  };

  return (
    <>
      <Button look="outlined" icon={ScanLine} onClick={() => setOn(true)}>
        {t('camera')}
      </Button>
      {isOn && (
        <Dialog title={t('cameraTitle')} onClose={() => setOn(false)}>
          <Viewfinder onCode={take} />
        </Dialog>
      )}
    </>
  );
}
