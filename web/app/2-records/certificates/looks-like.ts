/** Whether a code is meant as an EU certificate, be it sound or not. */
export function looksLikeCertificate(text: string): boolean {
  return /^HC\d:/i.test(text);
}
