/** Some issuers write a name where the country's code belongs. */
export function countryName(code: string, language: string): string {
  if (!/^[A-Z]{2}$/.test(code)) return code;

  return new Intl.DisplayNames(language, { type: 'region' }).of(code) ?? code;
}
