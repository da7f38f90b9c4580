import { TECHNICAL_FAULTS } from '#protocol/tickets/faults.ts';
import { inThreeLanguages } from '#ui/language.tsx';

export const verdictTexts = inThreeLanguages({
  en: {
    results: {
      OK: { title: 'Accepted', text: 'You can go on with your booking.' },
      CHK: {
        title: 'Not confirmed',
        text: 'The certificate is genuine, but a rule is not met or is open. Ask the provider what to do.',
      },
      NOK: { title: 'Not accepted', text: 'This certificate is not enough for the booking.' },
    },
    why: 'Why',
    faults: TECHNICAL_FAULTS,
    another: 'Try another certificate',
    done: 'Done',
  },
  de: {
    results: {
      OK: { title: 'Anerkannt', text: 'Sie können mit Ihrer Buchung fortfahren.' },
      CHK: {
        title: 'Nicht bestätigt',
        text: 'Das Zertifikat ist echt, aber eine Regel ist nicht erfüllt oder offen. Fragen Sie den Anbieter, was zu tun ist.',
      },
      NOK: { title: 'Nicht anerkannt', text: 'Dieses Zertifikat genügt für die Buchung nicht.' },
    },
    why: 'Warum',
    faults: {
      UNREADABLE: 'Das Zertifikat ist nicht lesbar.',
      SIGNATURE: 'Das Zertifikat ist von keinem bekannten Aussteller signiert.',
      EXPIRED: 'Das Zertifikat gilt nicht für die verlangte Zeit.',
      REVOKED: 'Das Zertifikat ist widerrufen oder gesperrt.',
      NO_PROOF:
        'Das Zertifikat belegt weder eine vollständige Impfung noch eine aktuelle Genesung oder einen negativen Test.',
      HOLDER: 'Name oder Geburtsdatum stimmen nicht mit der Buchung überein.',
      TYPE: 'Der Anbieter erkennt diese Art von Zertifikat nicht an.',
    },
    another: 'Anderes Zertifikat versuchen',
    done: 'Fertig',
  },
  tr: {
    results: {
      OK: { title: 'Kabul edildi', text: 'Rezervasyonunuza devam edebilirsiniz.' },
      CHK: {
        title: 'Onaylanmadı',
        text: 'Sertifika gerçek, ancak bir kural karşılanmıyor veya belirsiz. Ne yapmanız gerektiğini sağlayıcıya sorun.',
      },
      NOK: { title: 'Kabul edilmedi', text: 'Bu sertifika rezervasyon için yeterli değil.' },
    },
    why: 'Nedeni',
    faults: {
      UNREADABLE: 'Sertifika okunamıyor.',
      SIGNATURE: 'Sertifika bilinen bir kurum tarafından imzalanmamış.',
      EXPIRED: 'Sertifika istenen süre boyunca geçerli değil.',
      REVOKED: 'Sertifika iptal edilmiş veya engellenmiş.',
      NO_PROOF: 'Sertifika tam aşılama, güncel iyileşme veya negatif test göstermiyor.',
      HOLDER: 'Ad veya doğum tarihi rezervasyondakiyle aynı değil.',
      TYPE: 'Sağlayıcı bu tür sertifikayı kabul etmiyor.',
    },
    another: 'Başka bir sertifika dene',
    done: 'Tamam',
  },
});
