import { inThreeLanguages } from '#ui/language.tsx';

export const resultTexts = inThreeLanguages({
  en: {
    title: 'Your test',
    ask: 'Enter the birth date of the person who was tested.',
    show: 'Show the result',
    outcomes: {
      negative: 'Negative',
      positive: 'Positive',
      invalid: 'Invalid',
      withdrawn: 'Result withdrawn',
    },
    advice: {
      negative: 'The test found no sign of the virus. That is a snapshot, so stay careful.',
      positive:
        'Stay at home and away from other people, and have the result confirmed by a PCR test. Call your doctor or 116117, and in an emergency 112.',
      invalid: 'The test could not be read. Please get tested again.',
      withdrawn: 'The test centre has withdrawn the result. Do not rely on it, and ask the centre.',
    },
    corrected: 'The test centre has corrected this result.',
    sampledAt: 'Sample taken',
    certificate: 'Save the certificate (PDF)',
    faults: {
      'wrong-birth-date':
        'That is not the birth date we have. After five wrong tries, this page locks.',
      'page-locked':
        'This page is locked after five wrong tries. Ask the test centre for a new link.',
      'unknown-page': 'This link has expired, or a newer mail has replaced it.',
      'invalid-request':
        'This link is incomplete, or the date is not valid. Open the whole link from the mail.',
      'no-result': 'The result has just been withdrawn.',
    },
  },
  de: {
    title: 'Ihr Test',
    ask: 'Geben Sie das Geburtsdatum der getesteten Person ein.',
    show: 'Ergebnis anzeigen',
    outcomes: {
      negative: 'Negativ',
      positive: 'Positiv',
      invalid: 'Ungültig',
      withdrawn: 'Ergebnis zurückgezogen',
    },
    advice: {
      negative:
        'Der Test hat das Virus nicht nachgewiesen. Das ist eine Momentaufnahme; bleiben Sie vorsichtig.',
      positive:
        'Bleiben Sie zu Hause, meiden Sie Kontakte und lassen Sie das Ergebnis mit einem PCR-Test bestätigen. Rufen Sie Ihre Arztpraxis oder die 116117 an, im Notfall die 112.',
      invalid: 'Der Test ließ sich nicht auswerten. Bitte lassen Sie sich erneut testen.',
      withdrawn:
        'Die Teststelle hat das Ergebnis zurückgezogen. Verlassen Sie sich nicht darauf und fragen Sie dort nach.',
    },
    corrected: 'Die Teststelle hat dieses Ergebnis korrigiert.',
    sampledAt: 'Probe entnommen',
    certificate: 'Bescheinigung speichern (PDF)',
    faults: {
      'wrong-birth-date':
        'Das ist nicht das hinterlegte Geburtsdatum. Nach fünf Fehlversuchen wird die Seite gesperrt.',
      'page-locked':
        'Diese Seite ist nach fünf Fehlversuchen gesperrt. Bitten Sie die Teststelle um einen neuen Link.',
      'unknown-page': 'Dieser Link ist abgelaufen, oder eine neuere Mail hat ihn ersetzt.',
      'invalid-request':
        'Der Link ist unvollständig oder das Datum ungültig. Öffnen Sie den ganzen Link aus der Mail.',
      'no-result': 'Das Ergebnis wurde gerade zurückgezogen.',
    },
  },
  tr: {
    title: 'Testiniz',
    ask: 'Test edilen kişinin doğum tarihini girin.',
    show: 'Sonucu göster',
    outcomes: {
      negative: 'Negatif',
      positive: 'Pozitif',
      invalid: 'Geçersiz',
      withdrawn: 'Sonuç geri çekildi',
    },
    advice: {
      negative:
        'Testte virüse rastlanmadı. Bu yalnızca anlık bir durumdur; dikkatli olmaya devam edin.',
      positive:
        "Evde kalın, başkalarından uzak durun ve sonucu bir PCR testiyle doğrulatın. Doktorunuzu veya 116117'yi, acil durumda 112'yi arayın.",
      invalid: 'Test değerlendirilemedi. Lütfen yeniden test yaptırın.',
      withdrawn: 'Test merkezi sonucu geri çekti. Bu sonuca güvenmeyin ve merkeze danışın.',
    },
    corrected: 'Test merkezi bu sonucu düzeltti.',
    sampledAt: 'Numunenin alındığı zaman',
    certificate: 'Belgeyi kaydet (PDF)',
    faults: {
      'wrong-birth-date':
        'Bu, kayıtlı doğum tarihi değil. Beş yanlış denemeden sonra sayfa kilitlenir.',
      'page-locked':
        'Bu sayfa beş yanlış denemeden sonra kilitlendi. Test merkezinden yeni bir bağlantı isteyin.',
      'unknown-page': 'Bu bağlantının süresi doldu veya daha yeni bir e-posta onun yerini aldı.',
      'invalid-request':
        'Bağlantı eksik veya tarih geçersiz. E-postadaki bağlantının tamamını açın.',
      'no-result': 'Sonuç az önce geri çekildi.',
    },
  },
});
