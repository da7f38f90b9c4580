import type { ReactElement } from 'react';
import { fullName } from '#protocol/people/names.ts';
import { Button } from '#ui/Button.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { useFormats } from '#ui/formats.ts';
import { useTexts } from '#ui/texts.ts';
import type { BookingRequest, Clash } from './useBookingRequest.ts';

export function ClashDialog(props: { clash: Clash; request: BookingRequest }): ReactElement {
  const t = useTexts('visitors.booking.clash');
  const { clash, request } = props;
  const { first, wish } = clash;
  const formats = useFormats(first.site.timeZone);

  return (
    <Dialog title={t('title')} onClose={request.dropClash}>
      <p>
        <strong>{fullName(first.person)}</strong>, {formats.dateTime(first.at)}
      </p>
      <Button look="outlined" onClick={request.keepFirst}>
        {t('keep')}
      </Button>
      <Button look="outlined" onClick={() => request.replaceFirst(wish)}>
        {t('replace')}
      </Button>
      <Button look="outlined" onClick={() => request.addAnother(wish)}>
        {t('add')}
      </Button>
    </Dialog>
  );
}
