import { inThreeLanguages } from '#ui/language.tsx';

export const warnTexts = inThreeLanguages({
  en: {
    offer: 'Help stop the spread',
    title: 'Warn others',
    lead: 'You can warn those who checked in where you did. The warning does not name you.',
    hasWarned: 'You have warned others with this test. Thank you.',
    noCheckIns:
      'You have no check-ins to warn with. Please tell the people you met yourself: your diary can help.',
    teleTan: 'TAN',
    teleTanHint: 'Ten characters, which the hotline gives you after a positive PCR test.',
    mistyped: 'This is not a valid TAN. Check each of its ten characters.',
    which: 'Whom do you want to warn?',
    symptoms: 'Do you have symptoms?',
    answers: {
      none: { label: 'No', hint: '' },
      yes: { label: 'Yes', hint: 'Such as fever, a cough, a sore throat or loss of smell' },
      'not-stated': { label: 'I would rather not say', hint: '' },
    },
    began: 'When did they begin?',
    onsets: {
      since: 'I know the day',
      'last-7-days': 'In the last 7 days',
      '1-2-weeks': 'One to two weeks ago',
      'over-2-weeks': 'More than two weeks ago',
      'onset-unknown': 'I do not know',
    },
    firstDay: 'First day with symptoms',
    consent: 'What you agree to',
    consentPoints: (operator: string) => [
      `The times of the chosen check-ins go to ${operator}, encrypted, and from there to all apps for 14 days. Only someone with a place’s QR code can read them.`,
      'Your symptoms stay on this device. They only decide how strongly each day counts.',
      'Your name is not sent. In a small group, others may still guess that it was you.',
      'This is voluntary, and the app works the same either way. A warning cannot be taken back. If you are under 16, ask a parent first.',
    ],
    agree: 'Agree and warn others',
    useTeleTan: 'Use a TAN from the hotline',
    notNow: 'Not now',
    faults: {
      nothing:
        'Nothing was sent. Choose a check-in of at least ten minutes, on a day when you may have been infectious.',
      'too-many': 'These are too many check-ins for one warning. Leave out the oldest.',
      'tele-tan':
        'This TAN was not accepted. It is unknown, used up, expired or meant for something else. Ask for a new one.',
      spent: 'A warning has already been sent with this test or TAN.',
      refused: 'The server takes no warning for this test. The hotline can help.',
      failed: 'The warning could not be sent. Check your connection and try again.',
    },
    thanks: 'Thank you',
    isSent: 'Your warning is sent',
    sent: (count: number) =>
      count === 1 ? 'It covers one check-in.' : `It covers ${count} check-ins.`,
    afterwards:
      'Within about an hour, guests see it when they open their app. Not everyone has the app, so please also tell those you know.',
    done: 'Done',
  },
  de: {
    offer: 'Helfen Sie, Ansteckungen zu verhindern',
    title: 'Andere warnen',
    lead: 'Sie können alle warnen, die am selben Ort eingecheckt waren. Die Warnung nennt Sie nicht.',
    hasWarned: 'Sie haben mit diesem Test andere gewarnt. Vielen Dank.',
    noCheckIns:
      'Sie haben keine Check-ins, mit denen Sie warnen könnten. Bitte sagen Sie Ihren Kontakten selbst Bescheid: Ihr Tagebuch hilft dabei.',
    teleTan: 'TAN',
    teleTanHint: 'Zehn Zeichen, die Ihnen die Hotline nach einem positiven PCR-Test nennt.',
    mistyped: 'Das ist keine gültige TAN. Prüfen Sie jedes der zehn Zeichen.',
    which: 'Wen möchten Sie warnen?',
    symptoms: 'Haben Sie Symptome?',
    answers: {
      none: { label: 'Nein', hint: '' },
      yes: { label: 'Ja', hint: 'Etwa Fieber, Husten, Halsschmerzen oder Geruchsverlust' },
      'not-stated': { label: 'Keine Angabe', hint: '' },
    },
    began: 'Wann haben sie begonnen?',
    onsets: {
      since: 'Ich weiß den Tag',
      'last-7-days': 'In den letzten 7 Tagen',
      '1-2-weeks': 'Vor ein bis zwei Wochen',
      'over-2-weeks': 'Vor mehr als zwei Wochen',
      'onset-unknown': 'Das weiß ich nicht',
    },
    firstDay: 'Erster Tag mit Symptomen',
    consent: 'Worin Sie einwilligen',
    consentPoints: (operator) => [
      `Die Zeiten der gewählten Check-ins gehen verschlüsselt an ${operator} und von dort 14 Tage lang an alle Apps. Lesen kann sie nur, wer den QR-Code des Ortes hat.`,
      'Ihre Symptome bleiben auf diesem Gerät. Sie bestimmen nur, wie stark jeder Tag zählt.',
      'Ihr Name wird nicht gesendet. In einer kleinen Gruppe können andere trotzdem auf Sie schließen.',
      'Das ist freiwillig, und die App funktioniert so oder so. Eine Warnung lässt sich nicht zurücknehmen. Wer unter 16 ist, fragt zuerst die Eltern.',
    ],
    agree: 'Einwilligen und andere warnen',
    useTeleTan: 'TAN der Hotline verwenden',
    notNow: 'Jetzt nicht',
    faults: {
      nothing:
        'Es wurde nichts gesendet. Wählen Sie einen Check-in von mindestens zehn Minuten an einem Tag, an dem Sie ansteckend gewesen sein können.',
      'too-many': 'Das sind zu viele Check-ins für eine Warnung. Lassen Sie die ältesten weg.',
      'tele-tan':
        'Diese TAN wurde nicht angenommen. Sie ist unbekannt, verbraucht, abgelaufen oder für etwas anderes bestimmt. Bitten Sie um eine neue.',
      spent: 'Mit diesem Test oder dieser TAN wurde schon gewarnt.',
      refused: 'Der Server nimmt für diesen Test keine Warnung an. Die Hotline kann helfen.',
      failed:
        'Die Warnung konnte nicht gesendet werden. Prüfen Sie Ihre Verbindung und versuchen Sie es erneut.',
    },
    thanks: 'Vielen Dank',
    isSent: 'Ihre Warnung ist gesendet',
    sent: (count) =>
      count === 1 ? 'Sie gilt für einen Check-in.' : `Sie gilt für ${count} Check-ins.`,
    afterwards:
      'Spätestens in etwa einer Stunde sehen die Gäste sie, wenn sie ihre App öffnen. Nicht alle haben die App: Bitte sagen Sie Bekannten auch selbst Bescheid.',
    done: 'Fertig',
  },
  tr: {
    offer: 'Yayılmayı durdurmaya yardım edin',
    title: 'Başkalarını uyar',
    lead: 'Sizinle aynı yerde giriş yapanları uyarabilirsiniz. Uyarıda adınız geçmez.',
    hasWarned: 'Bu testle başkalarını uyardınız. Teşekkürler.',
    noCheckIns:
      'Uyarı gönderebileceğiniz bir girişiniz yok. Lütfen görüştüğünüz kişilere kendiniz haber verin; günlüğünüz yardımcı olabilir.',
    teleTan: 'TAN',
    teleTanHint: 'Pozitif bir PCR testinden sonra yardım hattının size verdiği on karakter.',
    mistyped: 'Bu geçerli bir TAN değil. On karakterin her birini kontrol edin.',
    which: 'Kimleri uyarmak istiyorsunuz?',
    symptoms: 'Belirtileriniz var mı?',
    answers: {
      none: { label: 'Hayır', hint: '' },
      yes: { label: 'Evet', hint: 'Örneğin ateş, öksürük, boğaz ağrısı veya koku kaybı' },
      'not-stated': { label: 'Belirtmek istemiyorum', hint: '' },
    },
    began: 'Ne zaman başladı?',
    onsets: {
      since: 'Gününü biliyorum',
      'last-7-days': 'Son 7 gün içinde',
      '1-2-weeks': 'Bir ila iki hafta önce',
      'over-2-weeks': 'İki haftadan daha önce',
      'onset-unknown': 'Bilmiyorum',
    },
    firstDay: 'Belirtilerin ilk günü',
    consent: 'Neye onay veriyorsunuz',
    consentPoints: (operator) => [
      `Seçilen girişlerin saatleri şifreli olarak işletmeciye (${operator}), oradan da 14 gün boyunca tüm uygulamalara gider. Bunları yalnızca mekânın QR koduna sahip olanlar okuyabilir.`,
      'Belirtileriniz bu cihazda kalır. Yalnızca her günün ne kadar ağırlık taşıyacağını belirler.',
      'Adınız gönderilmez. Küçük bir grupta başkaları yine de siz olduğunuzu tahmin edebilir.',
      'Bu isteğe bağlıdır; uygulama her durumda aynı çalışır. Uyarı geri alınamaz. 16 yaşından küçükseniz önce ebeveyninize danışın.',
    ],
    agree: 'Onayla ve başkalarını uyar',
    useTeleTan: 'Yardım hattından alınan TAN’ı kullan',
    notNow: 'Şimdi değil',
    faults: {
      nothing:
        'Hiçbir şey gönderilmedi. Bulaştırıcı olabileceğiniz bir günde, en az on dakika süren bir giriş seçin.',
      'too-many': 'Tek bir uyarı için çok fazla giriş var. En eskileri çıkarın.',
      'tele-tan':
        'Bu TAN kabul edilmedi. Bilinmiyor, kullanılmış, süresi dolmuş ya da başka bir amaç için verilmiş. Yenisini isteyin.',
      spent: 'Bu test veya TAN ile zaten uyarı gönderildi.',
      refused: 'Sunucu bu test için uyarı kabul etmiyor. Yardım hattı yardımcı olabilir.',
      failed: 'Uyarı gönderilemedi. Bağlantınızı kontrol edip yeniden deneyin.',
    },
    thanks: 'Teşekkürler',
    isSent: 'Uyarınız gönderildi',
    sent: (count) => `${count} girişi kapsıyor.`,
    afterwards:
      'Konuklar, yaklaşık bir saat içinde, uygulamayı açtıklarında uyarıyı görür. Herkeste uygulama yok; lütfen tanıdıklarınıza kendiniz de haber verin.',
    done: 'Bitti',
  },
});
