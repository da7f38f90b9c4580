import type { ReactElement } from 'react';
import { Route, Routes } from 'react-router';
import { NotFoundScreen } from '#ui/Screen.tsx';
import type { FeatureRoute } from './1-parts/feature.ts';
import { Desk } from './3-frame/desk/Desk.tsx';
import { Office } from './3-frame/desk/Office.tsx';
import { Frame } from './3-frame/Frame.tsx';
import { ManageScreen } from './3-frame/ManageScreen.tsx';
import { SignedIn } from './3-frame/SignedIn.tsx';
import { StartPage } from './3-frame/StartPage.tsx';
import { MANAGE } from './3-frame/tabs.ts';
import { FEATURES } from './features.ts';

const ROUTES = FEATURES.flatMap(({ routes }) => routes);
const CODES = FEATURES.flatMap(({ codes }) => codes ?? []);

export function Portal(): ReactElement {
  return (
    <Routes>
      <Route element={<Frame features={FEATURES} />}>
        <Route element={<Office />}>{routesIn('open')}</Route>

        <Route element={<SignedIn />}>
          <Route element={<Desk codes={CODES} />}>{routesIn('desk')}</Route>
          <Route element={<Office />}>
            {routesIn('office')}
            <Route path={MANAGE.to} element={<ManageScreen features={FEATURES} />} />
          </Route>
        </Route>

        <Route path="*" element={<NotFoundScreen />} />
      </Route>
    </Routes>
  );
}

function routesIn(area: FeatureRoute['area']): ReactElement[] {
  return ROUTES.filter((route) => route.area === area).map(({ path, screen: Screen }) => (
    <Route
      key={path}
      path={path}
      element={path === '/' ? <StartPage features={FEATURES} screen={Screen} /> : <Screen />}
    />
  ));
}
