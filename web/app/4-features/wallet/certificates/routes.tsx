import type { ReactElement } from 'react';
import { Route, Routes, useParams } from 'react-router';
import type { Held } from '#app/2-records/certificates/held.ts';
import { useWallet } from '#app/2-records/certificates/useWallet.ts';
import { Loading } from '#ui/Message.tsx';
import { NotFoundScreen } from '#ui/Screen.tsx';
import { CertificateScreen } from './CertificateScreen.tsx';
import { CountryScreen } from './travel/CountryScreen.tsx';
import { WalletScreen } from './WalletScreen.tsx';

export default function CertificateRoutes(): ReactElement {
  return (
    <Routes>
      <Route index element={<WalletScreen />} />
      <Route path=":id" element={<WithCertificate screen={CertificateScreen} />} />
      <Route path=":id/check" element={<WithCertificate screen={CountryScreen} />} />
      <Route path="*" element={<NotFoundScreen />} />
    </Routes>
  );
}

function WithCertificate(props: { screen(props: { held: Held }): ReactElement }): ReactElement {
  const { id } = useParams();
  const { data, isFetching } = useWallet();
  const held = data?.find((candidate) => candidate.id === id);

  if (held) return <props.screen key={id} held={held} />;

  return isFetching ? <Loading /> : <NotFoundScreen />;
}
