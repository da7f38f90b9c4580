import type { Admission } from '../types.ts';

export const ADMISSION: Admission[] = [
  {
    id: '2G_PLUS_PCR',
    when: { is: 'immune', holds: 'current PCR test' },
    badge: '2G+',
    title: { de: '2G+ mit PCR-Test', en: '2G+ with a PCR test', tr: 'PCR testi ile 2G+' },
    text: {
      de: 'Ihre Zertifikate erfüllen die 2G-plus-Regel. Zeigen Sie das 2G-Zertifikat und auf Nachfrage den PCR-Test.',
      en: 'Your certificates meet the 2G plus rule. Show the 2G certificate, and the PCR test if asked.',
      tr: 'Sertifikalarınız 2G artı kuralını karşılıyor. 2G sertifikasını, istenirse PCR testini de gösterin.',
    },
  },
  {
    id: '2G_PLUS_RAT',
    when: { is: 'immune', holds: 'current rapid test' },
    badge: '2G+',
    title: { de: '2G+ mit Schnelltest', en: '2G+ with a rapid test', tr: 'Hızlı test ile 2G+' },
    text: {
      de: 'Ihre Zertifikate erfüllen die 2G-plus-Regel, sofern kein PCR-Test verlangt wird. Zeigen Sie das 2G-Zertifikat und auf Nachfrage den Schnelltest.',
      en: 'Your certificates meet the 2G plus rule, unless a PCR test is required. Show the 2G certificate, and the rapid test if asked.',
      tr: 'PCR testi şartı yoksa sertifikalarınız 2G artı kuralını karşılıyor. 2G sertifikasını, istenirse hızlı testi de gösterin.',
    },
  },
  {
    id: '2G_PLUS',
    when: { is: 'immune', holds: { any: ['booster', 'as good as a booster'] } },
    badge: '2G+',
    title: { de: '2G+ ohne Test', en: '2G+ without a test', tr: 'Testsiz 2G+' },
    text: {
      de: 'Ihre Zertifikate erfüllen die 2G-plus-Regel, sofern nicht von allen ein Test verlangt wird.',
      en: 'Your certificates meet the 2G plus rule, unless everyone has to show a test.',
      tr: 'Herkesten test istenmediği sürece sertifikalarınız 2G artı kuralını karşılıyor.',
    },
  },
  {
    id: '2G',
    when: 'immune',
    badge: '2G',
    title: {
      de: 'Geimpft oder genesen',
      en: 'Vaccinated or recovered',
      tr: 'Aşılı veya iyileşmiş',
    },
    text: {
      de: 'Ihre Zertifikate erfüllen die 2G-Regel. Für 2G plus brauchen Sie zusätzlich einen aktuellen Test.',
      en: 'Your certificates meet the 2G rule. For 2G plus you also need a current test.',
      tr: 'Sertifikalarınız 2G kuralını karşılıyor. 2G artı için ayrıca güncel bir test gerekir.',
    },
  },
  {
    id: '3G_WITH_PCR',
    when: 'current PCR test',
    badge: '3G+',
    title: { de: '3G+ mit PCR-Test', en: '3G+ with a PCR test', tr: 'PCR testi ile 3G+' },
    text: {
      de: 'Ihr PCR-Test erfüllt die 3G-plus-Regel, solange er aktuell ist.',
      en: 'Your PCR test meets the 3G plus rule for as long as it is current.',
      tr: 'PCR testiniz güncel olduğu sürece 3G artı kuralını karşılar.',
    },
  },
  {
    id: '3G_WITH_RAT',
    when: 'current rapid test',
    badge: '3G',
    title: { de: '3G mit Schnelltest', en: '3G with a rapid test', tr: 'Hızlı test ile 3G' },
    text: {
      de: 'Ihr Schnelltest erfüllt die 3G-Regel, solange er aktuell ist.',
      en: 'Your rapid test meets the 3G rule for as long as it is current.',
      tr: 'Hızlı testiniz güncel olduğu sürece 3G kuralını karşılar.',
    },
  },
  {
    id: 'OTHER',
    title: { de: 'Zurzeit kein Status', en: 'No status at present', tr: 'Şu anda statü yok' },
    text: {
      de: 'Ihre Zertifikate erfüllen zurzeit keine Zugangsregel. Mit einem aktuellen negativen Test erfüllen Sie 3G.',
      en: 'Your certificates meet no admission rule at present. A current negative test would meet 3G.',
      tr: 'Sertifikalarınız şu anda hiçbir giriş kuralını karşılamıyor. Güncel bir negatif test 3G için yeterlidir.',
    },
  },
];
