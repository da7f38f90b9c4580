import type { TextKey } from '#platform/base/catalogues.ts';
import { latinOf } from '#protocol/people/names.ts';
import { german } from '../bilingual.ts';
import type { HealthOfficeReport } from './contents.ts';
import { birthDateOf, kitOf, momentOf } from './spelling.ts';
import { DISEASE_TERMS } from './terms.ts';

/** Empty where the centre does not know. Missing details must not delay a report. */
export type ReportField = [name: TextKey<'office.report.fields'>, value: string | null | undefined];

export interface ReportSection {
  heading: string;
  fields: ReportField[];
}

/** What § 9 IfSG asks for, in the health office's language. The PDF and the CSV both show this. */
export function reportSections(report: HealthOfficeReport): ReportSection[] {
  const { person, site, kind, followUp } = report;
  const disease = DISEASE_TERMS[report.disease];

  const patient: ReportField[] = [
    ['familyName', person.familyName],
    ['givenName', person.givenName],
    ['birthDate', birthDateOf(person)],
    ['sex', person.sex && german(`terms.sexes.${person.sex}`)],
    ['street', person.street],
    ['postcode', person.postcode],
    ['city', person.city],
    ['country', person.country],
    ['phone', person.phone],
    ['email', person.email],
    ['facility', person.facility],
  ];

  const finding: ReportField[] = [
    ['disease', disease.name],
    ['pathogen', disease.pathogen],
    ['outcome', german(`terms.outcomes.${followUp?.outcome ?? 'positive'}`)],
    ['method', german(`terms.kinds.${kind}`)],
    ['loinc', disease.loinc[kind]],
    ['kit', kitOf(report.kit)],
    ['sampleId', report.sampleId],
    ['sampledAt', momentOf(site, report.sampledAt)],
    ['resultAt', momentOf(site, report.resultAt)],
  ];

  const reporter: ReportField[] = [
    ['organisation', report.organisation],
    ['site', site.name],
    ['siteAddress', site.address],
    ['sitePhone', site.phone],
    ['siteEmail', site.email],
    ['bsnr', site.bsnr],
    ['reporter', report.reporter],
  ];

  return [
    { heading: german('report.sections.patient'), fields: patient },
    { heading: german('report.sections.finding'), fields: finding },
    { heading: german('report.sections.reporter'), fields: reporter },
  ];
}

/** Empty for names in Latin letters. */
export function latinFields({ person }: HealthOfficeReport): ReportField[] {
  return [
    ['latinFamilyName', latinOf(person, 'familyName')],
    ['latinGivenName', latinOf(person, 'givenName')],
  ];
}

/** Empty in a first report. */
export function followUpFields({ followUp, site }: HealthOfficeReport): ReportField[] {
  return [
    ['reportedAt', followUp && momentOf(site, followUp.reportedAt)],
    ['reason', followUp?.reason],
  ];
}

export function labelOf(name: ReportField[0]): string {
  return german(`report.fields.${name}`);
}
