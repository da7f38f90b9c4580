import '@fontsource-variable/inter';
import './theme.css';
import './controls.css';
import './surfaces.css';
import { type QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { type ReactElement, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { Crash } from './Crash.tsx';
import { type Language, LanguageProvider } from './language.tsx';

/** Puts a web app on the page. */
export function start(
  app: ReactElement,
  languages: readonly Language[],
  queries: QueryClient,
): void {
  const root = document.getElementById('root');
  if (!root) throw new Error('The page has no #root.');

  createRoot(root).render(
    <StrictMode>
      <LanguageProvider languages={languages}>
        <Crash>
          <QueryClientProvider client={queries}>
            <BrowserRouter>{app}</BrowserRouter>
          </QueryClientProvider>
        </Crash>
      </LanguageProvider>
    </StrictMode>,
  );
}
