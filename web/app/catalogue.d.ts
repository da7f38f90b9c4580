import type app from '#locales/en/app.json';

declare module '#ui/texts.ts' {
  interface Parts {
    app: typeof app;
  }
}
