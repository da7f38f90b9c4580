import { inThreeLanguages } from '#ui/language.tsx';

export const ownerTexts = inThreeLanguages({
  en: {
    whose: 'Whose test is this?',
    own: 'Mine',
    family: 'A family member’s',
    name: 'List it under',
    nameHint: 'A name that you know them by. Their test cannot warn others from this phone.',
    change: 'Change whose test it is',
    save: 'Save',
    replaces: (time: string) =>
      `This replaces your test of ${time}, which moves to the recycle bin. The app holds one rapid test and one PCR test of yours.`,
  },
  de: {
    whose: 'Wessen Test ist das?',
    own: 'Meiner',
    family: 'Aus der Familie',
    name: 'Anzeigen als',
    nameHint:
      'Ein Name, unter dem Sie die Person kennen. Mit ihrem Test können Sie von diesem Telefon aus niemanden warnen.',
    change: 'Anderer Person zuordnen',
    save: 'Speichern',
    replaces: (time) =>
      `Das ersetzt Ihren Test vom ${time}, der in den Papierkorb wandert. Die App führt einen Schnelltest und einen PCR-Test von Ihnen.`,
  },
  tr: {
    whose: 'Bu test kimin?',
    own: 'Benim',
    family: 'Bir aile üyesinin',
    name: 'Listede görünecek ad',
    nameHint: 'Onu tanıdığınız bir ad. Onun testiyle bu telefondan başkaları uyarılamaz.',
    change: 'Testin sahibini değiştir',
    save: 'Kaydet',
    replaces: (time) =>
      `Bu, ${time} tarihli testinizin yerini alır; o test geri dönüşüm kutusuna taşınır. Uygulama sizin için bir hızlı test ve bir PCR testi tutar.`,
  },
});
