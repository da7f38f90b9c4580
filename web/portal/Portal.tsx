import type { ReactElement } from 'react';
import { Route, Routes } from 'react-router';
import { NotFoundScreen } from '#ui/Screen.tsx';
import { AccountScreen } from './account/AccountScreen.tsx';
import { CheckInScreen } from './expected/CheckInScreen.tsx';
import { ExpectedScreen } from './expected/ExpectedScreen.tsx';
import { Frame } from './frame/Frame.tsx';
import { KitsScreen } from './kits/KitsScreen.tsx';
import { LogScreen } from './log/LogScreen.tsx';
import { ManageScreen } from './manage/ManageScreen.tsx';
import { OrganisationScreen } from './organisation/OrganisationScreen.tsx';
import { PeopleScreen } from './people/PeopleScreen.tsx';
import { PrivacyScreen } from './privacy/PrivacyScreen.tsx';
import { WordingScreen } from './privacy/WordingScreen.tsx';
import { RegisterScreen } from './registration/RegisterScreen.tsx';
import { BillingScreen } from './reporting/BillingScreen.tsx';
import { DashboardScreen } from './reporting/DashboardScreen.tsx';
import { ReportsScreen } from './reporting/ReportsScreen.tsx';
import { RosterScreen } from './roster/RosterScreen.tsx';
import { Desk } from './scanning/Desk.tsx';
import { JoinScreen } from './session/JoinScreen.tsx';
import { PasswordResetScreen } from './session/PasswordResetScreen.tsx';
import { SignedIn } from './session/SignedIn.tsx';
import { SiteScreen } from './sites/SiteScreen.tsx';
import { SitesScreen } from './sites/SitesScreen.tsx';
import { StaffScreen } from './staff/StaffScreen.tsx';
import { TasksScreen } from './tasks/TasksScreen.tsx';
import { BoardScreen } from './tests/BoardScreen.tsx';
import { TestScreen } from './tests/TestScreen.tsx';

/** The server answers only for the first path segments that `public/screens.json` lists. */
export function Portal(): ReactElement {
  return (
    <Routes>
      <Route element={<Frame />}>
        <Route path="join" element={<JoinScreen />} />
        <Route path="reset" element={<PasswordResetScreen />} />
        <Route path="privacy" element={<PrivacyScreen />} />

        <Route element={<SignedIn />}>
          <Route element={<Desk />}>
            <Route index element={<BoardScreen />} />
            <Route path="register" element={<RegisterScreen />} />
            <Route path="expected" element={<ExpectedScreen />} />
            <Route path="check-in/:id" element={<CheckInScreen />} />
            <Route path="tests/:id" element={<TestScreen />} />
            <Route path="tasks" element={<TasksScreen />} />
          </Route>

          <Route path="lists" element={<RosterScreen />} />
          <Route path="reports" element={<ReportsScreen />} />
          <Route path="dashboard" element={<DashboardScreen />} />
          <Route path="billing" element={<BillingScreen />} />

          <Route path="manage" element={<ManageScreen />} />
          <Route path="sites" element={<SitesScreen />} />
          <Route path="sites/:id" element={<SiteScreen />} />
          <Route path="kits" element={<KitsScreen />} />
          <Route path="organisation" element={<OrganisationScreen />} />
          <Route path="people" element={<PeopleScreen />} />
          <Route path="staff" element={<StaffScreen />} />
          <Route path="account" element={<AccountScreen />} />
          <Route path="wording" element={<WordingScreen />} />
          <Route path="log" element={<LogScreen />} />
        </Route>

        <Route path="*" element={<NotFoundScreen />} />
      </Route>
    </Routes>
  );
}
