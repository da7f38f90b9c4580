import type { Facts, Texts } from './texts.ts';

/** Model-translated from the English. */
export function turkish({ operator, resultDays }: Facts): Texts {
  const upload = `uygulamanın alabilmesi için bir kod altında sonuç sunucusuna (işletmeci: ${operator}) gönderilmesini`;
  const nameless = 'QR kodunda isim yoktur; bu nedenle uygulama kanıt yerine geçmez.';
  const named =
    'QR kodunda isim ve doğum tarihi bulunur; uygulama bunları sonuçla birlikte gösterir. Sunucu ikisini de almaz.';
  const own = 'Gizlilik bildirimini aldım ve bu onayı ileriye dönük olarak geri çekebilirim.';
  const theirs =
    'Gizlilik bildirimini almıştır ve bu onayı ileriye dönük olarak geri çekebileceğini bilmektedir.';
  const agreed = `Test edilen kişi veya velisi, test sonucunun ${upload} kabul etmiştir.`;

  return {
    consents: {
      anonymous: {
        firstPerson: `Test sonucumun ${upload} kabul ediyorum. ${nameless} ${own}`,
        attested: `${agreed} ${theirs} ${nameless}`,
      },
      personal: {
        firstPerson: `Test sonucumun ${upload} kabul ediyorum. ${named} ${own}`,
        attested: `${agreed} ${theirs} ${named}`,
      },
      certificate: {
        firstPerson: `Sonucum negatif çıkarsa AB sertifikası istiyorum. Sertifikanın adım, doğum tarihim ve test bilgileriyle oluşturulmasını ve sunucu (işletmeci: ${operator}) üzerinden şifreli olarak telefonuma gönderilmesini kabul ediyorum. Sunucu yalnızca özet değerini ve kimliğini görür. Bu onayı ileriye dönük olarak geri çekebilirim.`,
        attested: `Test edilen kişi veya velisi, sonuç negatif çıkarsa AB sertifikası istemiştir. Sertifikanın ad, doğum tarihi ve test bilgileriyle oluşturulmasını ve sunucu (işletmeci: ${operator}) üzerinden şifreli olarak telefonuna gönderilmesini kabul etmiştir. Sunucu yalnızca özet değerini ve kimliğini görür. Bu onayı ileriye dönük olarak geri çekebileceğini bilmektedir.`,
      },
    },

    notice: {
      title: 'Test edilen kişiler için gizlilik bildirimi',
      sections: [
        {
          heading: 'Seçim sizin',
          text: 'Sonucunuzu uygulama olmadan, uygulamada isimsiz olarak veya uygulamada isim ve doğum tarihinizle alabilirsiniz. Uygulamayı kullanmamanız size hiçbir şey kaybettirmez.',
        },
        {
          heading: 'Test merkezi neleri saklar',
          text: 'Test merkezi adınızı, doğum tarihinizi, iletişim bilgilerinizi, seçiminizi ve sonucunuzu kaydeder. Bunlar testi yapmak ve belgelemek için gereklidir; pozitif bir sonucun sağlık dairesine bildirilmesi zorunludur. Verilerinizi görmeyi, düzeltmeyi veya silmeyi test merkezinden isteyebilirsiniz. Bir veri koruma makamına şikâyette de bulunabilirsiniz.',
        },
        {
          heading: 'Sonuç sunucusu neleri alır',
          text: `Uygulamayı seçerseniz sonucunuz ve test zamanı, test merkezinin kimliğiyle birlikte bir kod altında sonuç sunucusunda saklanır. Bu sunucunun işletmecisi: ${operator}. Sunucu adınızı, doğum tarihinizi veya adresinizi hiçbir zaman almaz.`,
        },
        {
          heading: 'Kod neden oluşur',
          text: 'İsimsiz seçenekte kod, test zamanından ve rastgele bir sayıdan hesaplanır. İsimli seçenekte bunlara adınız, doğum tarihiniz ve bir test numarası eklenir. Bu hesaplama geri çevrilemez.',
        },
        {
          heading: 'QR kodunuzu kimseyle paylaşmayın',
          text: 'Sonucu bir telefona yalnızca QR kodunuz veya bağlantınız bağlar. Bir kez geçerlidir: ilk tarayan sonucu görür.',
        },
        {
          heading: 'Ne kadar süreyle',
          text: `Sonucunuz ${resultDays} gün sonra sonuç sunucusundan kaldırılır.`,
        },
        {
          heading: 'Onayı geri çekme',
          text: 'Onayınızı test merkezinde istediğiniz zaman ileriye dönük olarak geri çekebilirsiniz. O ana kadar gönderilmemiş olanlar artık gönderilmez. Sunucudaki bir sonuç isimle bulunamaz ve süresi dolana kadar kalır.',
        },
        {
          heading: 'AB sertifikası',
          text: 'AB sertifikası isterseniz sertifikada adınız, doğum tarihiniz, testin türü ve zamanı, test merkezi ve sonuç yer alır. Telefonunuza şifreli olarak ulaşır. Sunucu yalnızca bir tür parmak izi olan özet değerini ve kimliğini görür.',
        },
        {
          heading: '16 yaşından küçükler',
          text: '16 yaşından küçüksen önce annenle, babanla veya velinle konuş. Onların onay vermesi gerekir.',
        },
      ],
    },

    staffNotice: {
      title: 'Çalışanlar için gizlilik bildirimi',
      sections: [
        {
          heading: 'Hesabınız',
          text: 'Portal adınızı, e-posta adresinizi, rollerinizi ve çalıştığınız yerleri, parolanızın özet değerini ve doğrulama uygulamanızın anahtarını şifreli olarak saklar. Bu verilerden kuruluşunuz sorumludur.',
        },
        {
          heading: 'Kayıt defteri',
          text: 'Portal ne zaman oturum açtığınızı, başarısız denemeleri ve hangi kişisel verileri girdiğinizi, değiştirdiğinizi veya açtığınızı kaydeder. Kuruluşunuz bunu kanıtlayabilmelidir. Yöneticiler kayıtları okuyabilir; hiç kimse fark edilmeden değiştiremez.',
        },
        {
          heading: 'Bu cihazda',
          text: 'Bir çerez oturumunuzu açık tutar; tarayıcı dilinizi ve çalıştığınız yeri hatırlar. Üçüncü taraflardan hiçbir şey yüklenmez ve IP adresiniz saklanmaz.',
        },
        {
          heading: 'Haklarınız',
          text: 'Verilerinizi görmeyi veya düzeltmeyi, kanıt yükümlülüğü bittikten sonra da silmeyi kuruluşunuzdan isteyebilirsiniz. Bir veri koruma makamına şikâyette de bulunabilirsiniz.',
        },
      ],
    },
  };
}
