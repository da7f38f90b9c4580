import type { HealthOfficeReport } from './contents.ts';
import { birthDateOf, kitOf, momentOf } from './spelling.ts';
import { DISEASE_TERMS, FINDING_TERMS, KIND_TERMS, SEX_TERMS } from './terms.ts';

/** Empty where the centre does not know. Missing details must not delay a report. */
export type ReportField = [label: string, value: string | null | undefined];

export interface ReportSection {
  heading: string;
  fields: ReportField[];
}

/** What § 9 IfSG asks for, in the health office's language. The PDF and the CSV both show this. */
export function reportSections(report: HealthOfficeReport): ReportSection[] {
  const { person, site, kind, followUp } = report;
  const disease = DISEASE_TERMS[report.disease];

  const patient: ReportField[] = [
    ['Familienname', person.familyName],
    ['Vorname', person.givenName],
    ['Geburtsdatum', birthDateOf(person)],
    ['Geschlecht', person.sex && SEX_TERMS[person.sex][0]],
    ['Straße', person.street],
    ['PLZ', person.postcode],
    ['Ort', person.city],
    ['Land', person.country],
    ['Telefon', person.phone],
    ['E-Mail', person.email],
    ['Einrichtung', person.facility],
  ];

  const finding: ReportField[] = [
    ['Krankheit', disease.name],
    ['Erreger', disease.pathogen],
    ['Ergebnis', outcomeOf(followUp?.outcome ?? 'positive')],
    ['Methode', KIND_TERMS[kind][0]],
    ['LOINC', disease.loinc[kind]],
    ['Test', kitOf(report.kit)],
    ['Proben-ID', report.sampleId],
    ['Probenahme', momentOf(site, report.sampledAt)],
    ['Ergebnis vom', momentOf(site, report.resultAt)],
  ];

  const reporter: ReportField[] = [
    ['Betreiber', report.organisation],
    ['Teststelle', site.name],
    ['Anschrift der Teststelle', site.address],
    ['Telefon der Teststelle', site.phone],
    ['E-Mail der Teststelle', site.email],
    ['BSNR', site.bsnr],
    ['Meldende Person', report.reporter],
  ];

  return [
    { heading: 'Betroffene Person', fields: patient },
    { heading: 'Befund', fields: finding },
    { heading: 'Meldende Stelle', fields: reporter },
  ];
}

/** Empty in a first report. */
export function followUpFields({ followUp, site }: HealthOfficeReport): ReportField[] {
  return [
    ['Positiv gemeldet am', followUp && momentOf(site, followUp.reportedAt)],
    ['Grund der Korrektur', followUp?.reason],
  ];
}

function outcomeOf(outcome: keyof typeof FINDING_TERMS | 'withdrawn'): string {
  return outcome === 'withdrawn' ? 'zurückgezogen' : FINDING_TERMS[outcome][0];
}
