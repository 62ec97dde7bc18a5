import { messages } from '../../messages/language';

export const t = messages({
  title: ['Your account', 'Votre compte'],
  password: ['Password', 'Mot de passe'],
  changePassword: ['Change the password', 'Changer le mot de passe'],
  passwordChanged: ['Your password has been changed.', 'Votre mot de passe a été changé.'],
  secondFactor: ['Second factor', 'Second facteur'],
  isOff: [
    'With a second factor, signing in also needs a code from an authenticator app on your phone.',
    'Avec un second facteur, la connexion demande aussi un code d’une application d’authentification sur votre téléphone.',
  ],
  isOn: [
    'It has been on since {time}. {count, plural, one {# recovery code is} other {# recovery codes are}} left.',
    'Il est actif depuis le {time}. Il reste {count, plural, one {# code} other {# codes}} de secours.',
  ],
  turnOn: ['Turn it on', 'L’activer'],
  turnOff: ['Turn it off', 'Le désactiver'],
  next: ['Next', 'Suivant'],
  scan: [
    'Scan this with your authenticator app, or type the key into it. Then give the code that it shows.',
    'Scannez ceci avec votre application d’authentification, ou saisissez-y la clé. Donnez ensuite le code qu’elle affiche.',
  ],
  qrCode: ['QR code of the key', 'Code QR de la clé'],
  renewCodes: ['Make new recovery codes', 'Créer de nouveaux codes de secours'],
  recoveryCodes: ['Your recovery codes', 'Vos codes de secours'],
  recoveryHelp: [
    'Keep these somewhere safe. If you lose your phone, each lets you sign in once. They are not shown again.',
    'Conservez-les en lieu sûr. Si vous perdez votre téléphone, chacun permet de vous connecter une fois. Ils ne seront plus affichés.',
  ],
  tokens: ['API tokens', 'Jetons d’API'],
  tokensHelp: [
    'A token lets a program do whatever you may do.',
    'Un jeton permet à un programme de faire tout ce que vous pouvez faire.',
  ],
  newToken: ['Make a token', 'Créer un jeton'],
  tokenName: ['What it is for', 'À quoi il sert'],
  lastDay: ['Last day', 'Dernier jour'],
  lastDayHint: [
    'Leave it empty for a token that lasts until you revoke it.',
    'Laissez vide pour un jeton valable jusqu’à sa révocation.',
  ],
  yourToken: ['Your new token', 'Votre nouveau jeton'],
  tokenHelp: [
    'The program sends it as “Authorization: Bearer TOKEN”. It is not shown again.',
    'Le programme l’envoie sous la forme « Authorization: Bearer JETON ». Il ne sera plus affiché.',
  ],
  sessions: ['Where you are signed in', 'Vos sessions'],
  session: ['Signed in {time}', 'Connexion le {time}'],
  lastUsed: ['last used {time}', 'dernière utilisation le {time}'],
  neverUsed: ['not used yet', 'jamais utilisé'],
  expires: ['ends {time}', 'expire le {time}'],
  revoke: ['Revoke', 'Révoquer'],
  revokeNamed: ['Revoke: {name}', 'Révoquer : {name}'],
  revoked: ['It no longer works.', 'Il ne fonctionne plus.'],
});
