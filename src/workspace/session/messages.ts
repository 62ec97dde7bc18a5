import { messages } from '../messages/language';

export const t = messages({
  signIn: ['Sign in', 'Se connecter'],
  signInTo: ['Sign in to {name}', 'Connexion à {name}'],
  email: ['E-mail address', 'Adresse électronique'],
  password: ['Password', 'Mot de passe'],
  name: ['Your name', 'Votre nom'],
  nameHint: [
    'Your colleagues see it in the history of records.',
    'Vos collègues le voient dans l’historique des notices.',
  ],
  newPassword: ['New password', 'Nouveau mot de passe'],
  newPasswordHint: ['At least 10 characters.', 'Au moins 10 caractères.'],
  code: ['One-time code', 'Code à usage unique'],
  codeHint: [
    'From your authenticator app, or one of your recovery codes.',
    'Celui de votre application d’authentification, ou un code de secours.',
  ],
  remember: ['Stay signed in for 30 days', 'Rester connecté pendant 30 jours'],
  forgotten: [
    'Forgotten your password? Ask an admin for a new invitation.',
    'Mot de passe oublié ? Demandez une nouvelle invitation à un administrateur.',
  ],
  demoSignIn: ['Enter the demo', 'Entrer dans la démonstration'],
  demoHelp: [
    'The demo needs no password. Change whatever you like: nothing is kept.',
    'La démonstration ne demande pas de mot de passe. Modifiez ce que vous voulez : rien n’est conservé.',
  ],
  needsSetup: [
    'This catalogue has no user yet. Open the link that Pressmark printed when it started, to make the first admin.',
    'Ce catalogue n’a pas encore d’utilisateur. Ouvrez le lien que Pressmark a affiché au démarrage pour créer le premier administrateur.',
  ],
  expired: ['Your session has ended', 'Votre session a expiré'],
  expiredHelp: [
    'Sign in again to go on. Nothing that you typed is lost.',
    'Reconnectez-vous pour continuer. Rien de ce que vous avez saisi n’est perdu.',
  ],
});
