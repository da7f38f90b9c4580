import { translatorOf } from '#ui/catalogues.ts';
import { type Texts, textsOf } from '#ui/texts.ts';

/** This one group of the English catalogue is built in, so that any language exports offline. */
const [facts] = Object.values(
  import.meta.glob('../../../../../../src/locales/en/app.json', { import: 'facts', eager: true }),
);

export const english: Texts<'app.facts'> = textsOf(
  translatorOf('en', { app: { facts } }),
  'app.facts',
);
