import { ScanLine } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Button } from '#ui/Button.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { useTexts } from '#ui/language.tsx';
import { Viewfinder } from '#ui/scanning/Viewfinder.tsx';
import { useScanning } from './Desk.tsx';
import { scanTexts } from './texts.ts';

/** For a desk without a hand scanner. */
export function CameraButton(): ReactElement {
  const t = useTexts(scanTexts);
  const { open } = useScanning();
  const [isOn, setOn] = useState(false);

  const take = (code: string): void => {
    setOn(false);
    open(code);
  };

  return (
    <>
      <Button look="outlined" icon={ScanLine} onClick={() => setOn(true)}>
        {t.camera}
      </Button>
      {isOn && (
        <Dialog title={t.cameraTitle} onClose={() => setOn(false)}>
          <Viewfinder onCode={take} />
        </Dialog>
      )}
    </>
  );
}
