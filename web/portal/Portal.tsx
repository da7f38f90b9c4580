import type { ReactElement } from 'react';
import { Route, Routes } from 'react-router';
import { NotFoundScreen } from '../ui/Screen.tsx';
import { Frame } from './frame/Frame.tsx';
import { LogScreen } from './log/LogScreen.tsx';
import { PrivacyScreen } from './privacy/PrivacyScreen.tsx';
import { RegisterScreen } from './registration/RegisterScreen.tsx';
import { JoinScreen } from './session/JoinScreen.tsx';
import { SignedIn } from './session/SignedIn.tsx';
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
        <Route path="privacy" element={<PrivacyScreen />} />

        <Route element={<SignedIn />}>
          <Route index element={<BoardScreen />} />
          <Route path="register" element={<RegisterScreen />} />
          <Route path="tests/:id" element={<TestScreen />} />
          <Route path="tasks" element={<TasksScreen />} />
          <Route path="staff" element={<StaffScreen />} />
          <Route path="log" element={<LogScreen />} />
        </Route>

        <Route path="*" element={<NotFoundScreen />} />
      </Route>
    </Routes>
  );
}
