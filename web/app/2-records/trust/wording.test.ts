import { expect, test } from 'vitest';
import { wordingIn } from './wording.ts';

test('a built-in policy text is translated on the phone, and an own one stays English', () => {
  const builtIn = { de: 'Geimpft', en: 'Fully vaccinated', tr: 'Aşılı' };

  expect(wordingIn('pl', builtIn)).toBe('Pełne szczepienie');
  expect(wordingIn('tr', builtIn)).toBe('Aşılı');
  expect(wordingIn('ar', { ...builtIn, en: 'House rule' })).toBe('House rule');
});
