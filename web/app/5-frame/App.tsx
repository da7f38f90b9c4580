import { lazy, type ReactElement } from 'react';
import { Route, Routes } from 'react-router';
import { NotFoundScreen } from '#ui/Screen.tsx';
import { FeaturesContext } from '../3-slots/slots.tsx';
import { Frame } from './Frame.tsx';
import { FEATURES } from './features.ts';
import { HomeScreen } from './HomeScreen.tsx';
import { MoreScreen } from './MoreScreen.tsx';
import { LinkScreen } from './scanner/LinkScreen.tsx';

const ScanScreen = lazy(() => import('./scanner/ScanScreen.tsx'));

const routes = Object.values(FEATURES).flatMap((feature) => feature.routes ?? []);
const linkPaths = Object.values(FEATURES).flatMap((feature) => feature.codeKind?.linkPaths ?? []);

export function App(): ReactElement {
  return (
    <FeaturesContext value={FEATURES}>
      <Routes>
        <Route element={<Frame />}>
          <Route index element={<HomeScreen />} />
          <Route path="scan" element={<ScanScreen />} />
          <Route path="more" element={<MoreScreen />} />
          {linkPaths.map((path) => (
            <Route key={path} path={path} element={<LinkScreen />} />
          ))}
          {routes.map(({ path, Screen }) => (
            <Route key={path} path={path} element={<Screen />} />
          ))}
          <Route path="*" element={<NotFoundScreen />} />
        </Route>
      </Routes>
    </FeaturesContext>
  );
}
