import { inThreeLanguages } from '#ui/language.tsx';
import { MAX_PEOPLE } from '../people/limits.ts';
import { MAX_CERTIFICATES } from './stored-certificate.ts';

export const stateTexts = inThreeLanguages({
  en: {
    states: {
      valid: 'Valid',
      expiring: 'Expires soon',
      expired: 'Expired',
      invalid: 'Invalid',
      blocked: 'Blocked',
      revoked: 'Revoked',
    },
    meanings: {
      expiring: (time: string) =>
        `The code expires on ${time}. Ask its issuer for a new one in good time.`,
      expired: (time: string) => `The code expired on ${time}. Its issuer may give you a new one.`,
      blocked:
        'A rule of the issuing country blocks this certificate. Ask its issuer for a new one.',
      revoked:
        'The issuer has revoked this certificate, as happens when a result is corrected. Ask the issuer what to do.',
    },
    faults: {
      'unknown-signer': 'Its issuer is not on the list that this app trusts.',
      signature: 'Its signature does not fit: it was altered or forged.',
      'signer-not-valid': 'The key that signed it is not valid at this time.',
      'key-usage': 'Its issuer may not sign this kind of certificate.',
      damaged: 'Its code is damaged or incomplete. Scan it again, or ask its issuer for a new one.',
      'no-lists': 'The app has to go online once before it can check certificates.',
      full: `The app holds at most ${MAX_CERTIFICATES} certificates, of at most ${MAX_PEOPLE} people. Remove some first.`,
    },
    checking: 'Checking …',
    notAdded: 'The certificate was not added',
    summary: (added: number, found: number) => `${added} of ${found} certificates added`,
    outcomes: { added: 'Added', duplicate: 'You already have this certificate.' },
    scanAgain: 'Scan another code',
  },
  de: {
    states: {
      valid: 'Gültig',
      expiring: 'Läuft bald ab',
      expired: 'Abgelaufen',
      invalid: 'Ungültig',
      blocked: 'Gesperrt',
      revoked: 'Widerrufen',
    },
    meanings: {
      expiring: (time) =>
        `Der Code läuft am ${time} ab. Bitten Sie den Aussteller rechtzeitig um einen neuen.`,
      expired: (time) =>
        `Der Code ist am ${time} abgelaufen. Der Aussteller kann Ihnen vielleicht einen neuen geben.`,
      blocked:
        'Eine Regel des ausstellenden Landes sperrt dieses Zertifikat. Bitten Sie den Aussteller um ein neues.',
      revoked:
        'Der Aussteller hat dieses Zertifikat widerrufen, etwa weil ein Ergebnis korrigiert wurde. Fragen Sie dort, wie es weitergeht.',
    },
    faults: {
      'unknown-signer': 'Sein Aussteller steht nicht auf der Liste, der diese App vertraut.',
      signature: 'Seine Signatur passt nicht: Es wurde verändert oder gefälscht.',
      'signer-not-valid': 'Der Schlüssel, mit dem es signiert wurde, gilt zu dieser Zeit nicht.',
      'key-usage': 'Sein Aussteller darf diese Art von Zertifikat nicht signieren.',
      damaged:
        'Sein Code ist beschädigt oder unvollständig. Scannen Sie ihn erneut oder bitten Sie den Aussteller um einen neuen.',
      'no-lists': 'Die App muss einmal online gewesen sein, bevor sie Zertifikate prüfen kann.',
      full: `Die App fasst höchstens ${MAX_CERTIFICATES} Zertifikate von höchstens ${MAX_PEOPLE} Personen. Entfernen Sie zuerst einige.`,
    },
    checking: 'Wird geprüft …',
    notAdded: 'Das Zertifikat wurde nicht hinzugefügt',
    summary: (added, found) => `${added} von ${found} Zertifikaten hinzugefügt`,
    outcomes: { added: 'Hinzugefügt', duplicate: 'Dieses Zertifikat haben Sie schon.' },
    scanAgain: 'Weiteren Code scannen',
  },
  tr: {
    states: {
      valid: 'Geçerli',
      expiring: 'Süresi yakında doluyor',
      expired: 'Süresi doldu',
      invalid: 'Geçersiz',
      blocked: 'Engellendi',
      revoked: 'İptal edildi',
    },
    meanings: {
      expiring: (time) =>
        `Kodun süresi ${time} tarihinde doluyor. Düzenleyenden zamanında yenisini isteyin.`,
      expired: (time) =>
        `Kodun süresi ${time} tarihinde doldu. Düzenleyen size yenisini verebilir.`,
      blocked:
        'Düzenleyen ülkenin bir kuralı bu sertifikayı engelliyor. Düzenleyenden yenisini isteyin.',
      revoked:
        'Düzenleyen bu sertifikayı iptal etti; örneğin bir sonuç düzeltildiğinde böyle olur. Ne yapmanız gerektiğini ona sorun.',
    },
    faults: {
      'unknown-signer': 'Düzenleyeni, bu uygulamanın güvendiği listede yok.',
      signature: 'İmzası uymuyor: Değiştirilmiş veya sahte.',
      'signer-not-valid': 'Onu imzalayan anahtar bu tarihte geçerli değil.',
      'key-usage': 'Düzenleyeni bu tür bir sertifikayı imzalayamaz.',
      damaged: 'Kodu hasarlı veya eksik. Yeniden tarayın ya da düzenleyenden yenisini isteyin.',
      'no-lists':
        'Sertifikaları denetleyebilmesi için uygulamanın bir kez çevrimiçi olması gerekir.',
      full: `Uygulama en fazla ${MAX_PEOPLE} kişiye ait en fazla ${MAX_CERTIFICATES} sertifika tutar. Önce birkaçını kaldırın.`,
    },
    checking: 'Denetleniyor …',
    notAdded: 'Sertifika eklenmedi',
    summary: (added, found) => `${found} sertifikadan ${added} tanesi eklendi`,
    outcomes: { added: 'Eklendi', duplicate: 'Bu sertifika sizde zaten var.' },
    scanAgain: 'Başka bir kod tara',
  },
});
