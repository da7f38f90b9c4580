import './visitors.css';
import type { ReactElement } from 'react';
import { Route, Routes } from 'react-router';
import { LanguageSelect } from '#ui/Masthead.tsx';
import { NotFoundScreen } from '#ui/Screen.tsx';
import { BookingScreen } from './BookingScreen.tsx';
import { BookScreen } from './BookScreen.tsx';
import { ResultScreen } from './ResultScreen.tsx';

/** The pages for tested people. None needs a sign-in. */
export function Visitors(): ReactElement {
  return (
    <>
      <header className="top">
        <div className="frame-width top-bar row apart">
          <span className="logo">Befund</span>
          <LanguageSelect />
        </div>
      </header>
      <main className="frame-width">
        <div className="readable">
          <Routes>
            <Route path="book/:siteId" element={<BookScreen />} />
            <Route path="booking" element={<BookingScreen />} />
            <Route path="result" element={<ResultScreen />} />
            <Route path="*" element={<NotFoundScreen />} />
          </Routes>
        </div>
      </main>
    </>
  );
}
