import { inThreeLanguages } from '#ui/language.tsx';

export const faultTexts = inThreeLanguages({
  en: {
    checkField: 'Please check this entry.',
    codes: {
      offline: 'The server cannot be reached. Check the connection and try again.',
      internal: 'Something went wrong on the server. Please try again.',
      'invalid-request': 'Some entries are not valid. Please check them.',
      'signed-out': 'You have been signed out.',
      'missing-role': 'Your account may not do this. Ask an admin for the role.',
      'unknown-site': 'You do not work at this site.',
      'unknown-test': 'There is no such test at your sites.',
    },
  },
  de: {
    checkField: 'Bitte prüfen Sie diese Angabe.',
    codes: {
      offline:
        'Der Server ist nicht erreichbar. Prüfen Sie die Verbindung und versuchen Sie es erneut.',
      internal: 'Auf dem Server ist etwas schiefgegangen. Bitte versuchen Sie es erneut.',
      'invalid-request': 'Einige Angaben sind ungültig. Bitte prüfen Sie sie.',
      'signed-out': 'Sie wurden abgemeldet.',
      'missing-role': 'Ihr Konto darf das nicht. Bitten Sie die Verwaltung um die Rolle.',
      'unknown-site': 'Sie arbeiten nicht an diesem Standort.',
      'unknown-test': 'Diesen Test gibt es an Ihren Standorten nicht.',
    },
  },
  tr: {
    checkField: 'Lütfen bu bilgiyi kontrol edin.',
    codes: {
      offline: 'Sunucuya ulaşılamıyor. Bağlantıyı kontrol edip yeniden deneyin.',
      internal: 'Sunucuda bir sorun oluştu. Lütfen yeniden deneyin.',
      'invalid-request': 'Bazı bilgiler geçersiz. Lütfen kontrol edin.',
      'signed-out': 'Oturumunuz kapatıldı.',
      'missing-role': 'Hesabınızın buna yetkisi yok. Bir yöneticiden rol isteyin.',
      'unknown-site': 'Bu yerde çalışmıyorsunuz.',
      'unknown-test': 'Çalıştığınız yerlerde böyle bir test yok.',
    },
  },
});
