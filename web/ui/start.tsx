import '@fontsource-variable/inter';
import './theme.css';
import './controls.css';
import './surfaces.css';
import './arabic.css';
import { type QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { type ReactElement, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { Button } from './Button.tsx';
import { Crash } from './Crash.tsx';
import type { Catalogues } from './catalogues.ts';
import { LanguageProvider, loadFirstLanguage } from './language.tsx';

/** Puts a web app on the page, once its texts are there. */
export async function start(
  app: ReactElement,
  catalogues: Catalogues,
  queries: QueryClient,
): Promise<void> {
  const root = document.getElementById('root');
  if (!root) throw new Error('The page has no #root.');

  const first = await loadFirstLanguage(catalogues);
  if (!first) return createRoot(root).render(<Unloaded />);

  createRoot(root).render(
    <StrictMode>
      <LanguageProvider catalogues={catalogues} first={first}>
        <Crash>
          <QueryClientProvider client={queries}>
            <BrowserRouter>{app}</BrowserRouter>
          </QueryClientProvider>
        </Crash>
      </LanguageProvider>
    </StrictMode>,
  );
}

/** No catalogue could be loaded, so these words cannot come from one. */
function Unloaded(): ReactElement {
  return (
    <main className="empty" lang="en">
      <h1>Befund could not be loaded.</h1>
      <Button onClick={() => location.reload()}>Reload</Button>
    </main>
  );
}
