import type { Facts, Texts } from './texts.ts';

export function english({ operator, resultDays }: Facts): Texts {
  const upload = `is sent under a code to the result server run by ${operator}, for the app to fetch`;
  const nameless = 'The QR code holds no name, so the app cannot serve as proof.';
  const named =
    'The QR code holds name and birth date, which the app shows with the result. The server gets neither.';

  return {
    consents: {
      anonymous: {
        firstPerson: `I agree that my test result ${upload}. ${nameless} I have received the privacy notice and can withdraw this consent for the future.`,
        attested: `The person, or their guardian, has agreed that the test result ${upload}. ${nameless} They have received the privacy notice and know that they can withdraw this consent for the future.`,
      },
      personal: {
        firstPerson: `I agree that my test result ${upload}. ${named} I have received the privacy notice and can withdraw this consent for the future.`,
        attested: `The person, or their guardian, has agreed that the test result ${upload}. ${named} They have received the privacy notice and know that they can withdraw this consent for the future.`,
      },
      certificate: {
        firstPerson: `I ask for an EU certificate if my result is negative. I agree that it is made from my name, birth date and the details of the test, and travels to my phone encrypted, through the server run by ${operator}. That server sees only its hash and identifier. I can withdraw this consent for the future.`,
        attested: `The person, or their guardian, has asked for an EU certificate if the result is negative. They have agreed that it is made from name, birth date and the details of the test, and travels to their phone encrypted, through the server run by ${operator}. That server sees only its hash and identifier. They know that they can withdraw this consent for the future.`,
      },
    },

    notice: {
      title: 'Privacy notice for tested people',
      sections: [
        {
          heading: 'You choose',
          text: 'You can get your result without the app, in the app without your name, or in the app with your name and birth date. Going without the app costs you nothing.',
        },
        {
          heading: 'What the test centre keeps',
          text: 'The test centre records your name, birth date, contact details, your choice and your result. It needs them to carry out and document the test, and must report a positive result to the health office. Ask the test centre to see, correct or erase your data. You can also complain to a data protection authority.',
        },
        {
          heading: 'What the result server gets',
          text: `If you choose the app, your result and the time of the test are stored under a code on the result server, together with an identifier of the test centre. This server is run by ${operator}. It never gets your name, birth date or address.`,
        },
        {
          heading: 'What the code is made from',
          text: 'Without your name, the code is calculated from the time of the test and a random number. With your name, it is calculated from these two, your name, your birth date and a test number. The calculation cannot be reversed.',
        },
        {
          heading: 'Keep your QR code to yourself',
          text: 'Only your QR code or link ties the result to a phone. It works once: whoever scans it first sees the result.',
        },
        {
          heading: 'For how long',
          text: `Your result is removed from the result server after ${resultDays} days.`,
        },
        {
          heading: 'Withdrawing your consent',
          text: 'You can withdraw your consent at the test centre at any time, for the future. What has not been sent by then is not sent. A result on the server cannot be found by name, and stays until its time is up.',
        },
        {
          heading: 'EU certificate',
          text: 'If you ask for an EU certificate, it holds your name, birth date, the kind and time of the test, the test centre and the result. It travels to your phone encrypted. The server sees only its hash, which is a kind of fingerprint, and its identifier.',
        },
        {
          heading: 'Under 16',
          text: 'If you are under 16, talk to a parent or guardian first. They have to agree.',
        },
      ],
    },

    staffNotice: {
      title: 'Privacy notice for staff',
      sections: [
        {
          heading: 'Your account',
          text: 'The portal stores your name, e-mail address, roles and sites, a hash of your password and the secret of your authenticator app, all of them encrypted. Your organisation is responsible for this data.',
        },
        {
          heading: 'The log',
          text: 'The portal records when you sign in, failed attempts to do so, and which personal data you enter, change or open. Your organisation must be able to prove this. Its admins can read the log, and nobody can alter it unnoticed.',
        },
        {
          heading: 'On this device',
          text: 'A cookie keeps you signed in, and the browser remembers your language and site. Nothing is loaded from third parties, and your IP address is not stored.',
        },
        {
          heading: 'Your rights',
          text: 'Ask your organisation to see or correct your data, or to erase it once the duty of proof has ended. You can also complain to a data protection authority.',
        },
      ],
    },
  };
}
