import { inThreeLanguages } from '#ui/language.tsx';

export const testTexts = inThreeLanguages({
  en: {
    title: 'Your test',
    kinds: { antigen: 'Rapid antigen test', 'rapid-pcr': 'Rapid PCR test', 'lab-pcr': 'PCR test' },
    name: 'Name',
    birthDate: 'Birth date',
    test: 'Test',
    testedAt: 'Tested',
    sinceSample: 'since the sample was taken',
    whatNow: 'What now?',
    voluntary:
      'Showing this result is voluntary. As proof it counts only with the clock running, and with your ID.',
    noProof: 'Showing this result is voluntary. It has no name, so it does not serve as proof.',
    corrected: 'The test centre has corrected this result.',
    outOfTouch: 'No answer from the server just now. This is the last known state.',
    confirmByPcr: 'Have the result confirmed by a PCR test.',
    remove: 'Remove the test',
    removalMeans: 'The test stays in the recycle bin for 30 days. Then it is erased for good.',
    titleFor: (name: string) => `Test for ${name}`,
    wrongBirthDate:
      'The birth date that you entered does not match the one the lab has. The result cannot be shown here: please ask the lab for it.',
    states: {
      pending: {
        title: 'Waiting for the result',
        advice: [
          'Your result appears here on its own, as soon as the test centre has saved it.',
          'Until then, keep your distance from others.',
        ],
      },
      negative: {
        title: 'Negative',
        advice: [
          'The test found no infection with SARS-CoV-2.',
          'This is only a snapshot. If you have symptoms, stay at home and test again.',
        ],
      },
      positive: {
        title: 'Positive',
        advice: [
          'The test found SARS-CoV-2. You are probably infectious.',
          'Go home and stay away from other people.',
          'Tell those you have met in the last few days.',
          'Call your doctor or 116117 for advice, and 112 in an emergency.',
        ],
      },
      invalid: {
        title: 'Invalid',
        advice: [
          'The test could not be read. It says nothing about an infection.',
          'Please get a new test.',
        ],
      },
      withdrawn: {
        title: 'Result withdrawn',
        advice: [
          'The test centre has withdrawn this result. It no longer holds.',
          'Ask the test centre what to do. A new result would appear here.',
        ],
      },
      outdated: {
        title: 'Outdated',
        advice: [
          'This test was negative, but is more than 48 hours old.',
          'Get a new test if you need a current result.',
        ],
      },
      expired: {
        title: 'Expired',
        advice: [
          'This test is too old. The server no longer has its result.',
          'You can remove it from the app.',
        ],
      },
    },
  },
  de: {
    title: 'Ihr Test',
    kinds: {
      antigen: 'Antigen-Schnelltest',
      'rapid-pcr': 'PCR-Schnelltest',
      'lab-pcr': 'PCR-Test',
    },
    name: 'Name',
    birthDate: 'Geburtsdatum',
    test: 'Test',
    testedAt: 'Getestet',
    sinceSample: 'seit der Probenahme',
    whatNow: 'Wie geht es weiter?',
    voluntary:
      'Das Vorzeigen ist freiwillig. Als Nachweis gilt das Ergebnis nur mit laufender Uhr und Ihrem Ausweis.',
    noProof: 'Das Vorzeigen ist freiwillig. Ohne Namen gilt dieses Ergebnis nicht als Nachweis.',
    corrected: 'Die Teststelle hat dieses Ergebnis korrigiert.',
    outOfTouch: 'Der Server antwortet gerade nicht. Dies ist der letzte bekannte Stand.',
    confirmByPcr: 'Lassen Sie das Ergebnis durch einen PCR-Test bestätigen.',
    remove: 'Test entfernen',
    removalMeans: 'Der Test bleibt 30 Tage im Papierkorb. Dann wird er endgültig gelöscht.',
    titleFor: (name) => `Test für ${name}`,
    wrongBirthDate:
      'Das eingegebene Geburtsdatum passt nicht zu dem, das dem Labor vorliegt. Das Ergebnis kann hier nicht angezeigt werden: Bitte fragen Sie das Labor danach.',
    states: {
      pending: {
        title: 'Ergebnis steht aus',
        advice: [
          'Ihr Ergebnis erscheint hier von selbst, sobald die Teststelle es gespeichert hat.',
          'Halten Sie bis dahin Abstand zu anderen.',
        ],
      },
      negative: {
        title: 'Negativ',
        advice: [
          'Der Test hat keine Infektion mit SARS-CoV-2 gefunden.',
          'Das ist nur eine Momentaufnahme. Bleiben Sie bei Symptomen zu Hause und testen Sie erneut.',
        ],
      },
      positive: {
        title: 'Positiv',
        advice: [
          'Der Test hat SARS-CoV-2 nachgewiesen. Sie sind wahrscheinlich ansteckend.',
          'Gehen Sie nach Hause und meiden Sie andere Menschen.',
          'Informieren Sie alle, die Sie in den letzten Tagen getroffen haben.',
          'Rat erhalten Sie bei Ihrer Arztpraxis oder unter 116117, im Notfall unter 112.',
        ],
      },
      invalid: {
        title: 'Ungültig',
        advice: [
          'Der Test ließ sich nicht auswerten. Er sagt nichts über eine Infektion aus.',
          'Bitte lassen Sie sich erneut testen.',
        ],
      },
      withdrawn: {
        title: 'Ergebnis zurückgezogen',
        advice: [
          'Die Teststelle hat dieses Ergebnis zurückgezogen. Es gilt nicht mehr.',
          'Fragen Sie die Teststelle, wie es weitergeht. Ein neues Ergebnis würde hier erscheinen.',
        ],
      },
      outdated: {
        title: 'Nicht mehr aktuell',
        advice: [
          'Dieser Test war negativ, ist aber älter als 48 Stunden.',
          'Lassen Sie sich erneut testen, wenn Sie ein aktuelles Ergebnis brauchen.',
        ],
      },
      expired: {
        title: 'Abgelaufen',
        advice: [
          'Dieser Test ist zu alt. Der Server hat sein Ergebnis nicht mehr.',
          'Sie können ihn aus der App entfernen.',
        ],
      },
    },
  },
  tr: {
    title: 'Testiniz',
    kinds: {
      antigen: 'Hızlı antijen testi',
      'rapid-pcr': 'Hızlı PCR testi',
      'lab-pcr': 'PCR testi',
    },
    name: 'Ad soyad',
    birthDate: 'Doğum tarihi',
    test: 'Test',
    testedAt: 'Test zamanı',
    sinceSample: 'numune alındığından beri',
    whatNow: 'Şimdi ne olacak?',
    voluntary:
      'Bu sonucu göstermek isteğe bağlıdır. Yalnızca saat işlerken ve kimliğinizle birlikte kanıt sayılır.',
    noProof: 'Bu sonucu göstermek isteğe bağlıdır. İsim içermediği için kanıt yerine geçmez.',
    corrected: 'Test merkezi bu sonucu düzeltti.',
    outOfTouch: 'Sunucu şu anda yanıt vermiyor. Bu, bilinen son durumdur.',
    confirmByPcr: 'Sonucu bir PCR testiyle doğrulatın.',
    remove: 'Testi kaldır',
    removalMeans: 'Test 30 gün geri dönüşüm kutusunda kalır. Sonra kalıcı olarak silinir.',
    titleFor: (name) => `${name} için test`,
    wrongBirthDate:
      'Girdiğiniz doğum tarihi laboratuvardakiyle uyuşmuyor. Sonuç burada gösterilemiyor: Lütfen laboratuvara sorun.',
    states: {
      pending: {
        title: 'Sonuç bekleniyor',
        advice: [
          'Test merkezi kaydeder kaydetmez sonucunuz burada kendiliğinden görünür.',
          'O zamana kadar başkalarıyla mesafenizi koruyun.',
        ],
      },
      negative: {
        title: 'Negatif',
        advice: [
          'Testte SARS-CoV-2 enfeksiyonu bulunmadı.',
          'Bu yalnızca anlık bir durumdur. Belirtileriniz varsa evde kalın ve yeniden test olun.',
        ],
      },
      positive: {
        title: 'Pozitif',
        advice: [
          'Testte SARS-CoV-2 bulundu. Büyük olasılıkla bulaştırıcısınız.',
          'Eve gidin ve başkalarından uzak durun.',
          'Son günlerde görüştüğünüz kişilere haber verin.',
          'Danışmak için doktorunuzu veya 116117’yi, acil durumda 112’yi arayın.',
        ],
      },
      invalid: {
        title: 'Geçersiz',
        advice: [
          'Test değerlendirilemedi. Enfeksiyon hakkında bilgi vermez.',
          'Lütfen yeniden test olun.',
        ],
      },
      withdrawn: {
        title: 'Sonuç geri çekildi',
        advice: [
          'Test merkezi bu sonucu geri çekti. Artık geçerli değil.',
          'Ne yapmanız gerektiğini test merkezine sorun. Yeni bir sonuç olursa burada görünür.',
        ],
      },
      outdated: {
        title: 'Güncel değil',
        advice: [
          'Bu test negatifti, ancak 48 saatten daha eski.',
          'Güncel bir sonuca ihtiyacınız varsa yeniden test olun.',
        ],
      },
      expired: {
        title: 'Süresi doldu',
        advice: ['Bu test çok eski. Sonucu artık sunucuda yok.', 'Uygulamadan kaldırabilirsiniz.'],
      },
    },
  },
});
