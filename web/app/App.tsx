import { lazy, type ReactElement } from 'react';
import { Route, Routes } from 'react-router';
import { NotFoundScreen } from '#ui/Screen.tsx';
import { AboutScreen } from './about/AboutScreen.tsx';
import { Frame } from './frame/Frame.tsx';
import { HomeScreen } from './home/HomeScreen.tsx';
import { MoreScreen } from './more/MoreScreen.tsx';
import { peopleRoutes } from './people/entries.tsx';
import { LinkScreen } from './scan/LinkScreen.tsx';
import { ScanScreen } from './scan/ScanScreen.tsx';
import { TestScreen } from './tests/TestScreen.tsx';
import { warningRoutes } from './warnings/entries.tsx';

const Profiles = lazy(() => import('./profiles/routes.tsx'));
const Certificates = lazy(() => import('./certificates/routes.tsx'));
const DoorScreen = lazy(() => import('./door/DoorScreen.tsx'));
const BinScreen = lazy(() => import('./bin/BinScreen.tsx'));

/** The server answers only for the first path segments that `public/screens.json` lists. */
export function App(): ReactElement {
  return (
    <Routes>
      <Route element={<Frame />}>
        <Route index element={<HomeScreen />} />
        <Route path="scan" element={<ScanScreen />} />
        <Route path="s" element={<LinkScreen />} />
        <Route path="p" element={<LinkScreen />} />
        <Route path="tests/:id" element={<TestScreen />} />
        <Route path="certificates/*" element={<Certificates />} />
        <Route path="door" element={<DoorScreen />} />
        <Route path="profiles/*" element={<Profiles />} />
        <Route path="more" element={<MoreScreen />} />
        <Route path="bin" element={<BinScreen />} />
        <Route path="about" element={<AboutScreen />} />
        {peopleRoutes}
        {warningRoutes}
        <Route path="*" element={<NotFoundScreen />} />
      </Route>
    </Routes>
  );
}
