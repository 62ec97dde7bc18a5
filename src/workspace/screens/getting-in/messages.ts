import { messages } from '../../messages/language';

export const t = messages({
  setupTitle: ['Set up your catalogue', 'Créer votre catalogue'],
  setupHelp: [
    'You will be its first admin, and can then invite others.',
    'Vous en serez le premier administrateur, et pourrez ensuite inviter d’autres personnes.',
  ],
  catalogueName: ['Name of the catalogue', 'Nom du catalogue'],
  setUp: ['Set it up', 'Créer'],
  isSetUp: ['This catalogue has been set up already.', 'Ce catalogue a déjà été créé.'],
  signIn: ['Sign in', 'Se connecter'],
  invitationTitle: ['Join {name}', 'Rejoindre {name}'],
  invitationHelp: [
    'Choose the password that you will sign in with.',
    'Choisissez le mot de passe avec lequel vous vous connecterez.',
  ],
  join: ['Set the password', 'Enregistrer le mot de passe'],
  passwordSet: [
    'Your password is set. Sign in with it.',
    'Votre mot de passe est enregistré. Connectez-vous.',
  ],
  cutLink: [
    'This link is incomplete. Open the whole link, with all that follows its #.',
    'Ce lien est incomplet. Ouvrez le lien entier, avec tout ce qui suit le #.',
  ],
});
