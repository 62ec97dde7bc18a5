import { messages } from '../../messages/language';

export const t = messages({
  title: ['Users', 'Utilisateurs'],
  search: ['Search by name', 'Chercher par nom'],
  nobody: ['Nobody has such a name.', 'Personne ne porte ce nom.'],
  invite: ['Invite someone', 'Inviter quelqu’un'],
  makeLink: ['Make the link', 'Créer le lien'],
  name: ['Name', 'Nom'],
  email: ['E-mail address', 'Adresse électronique'],
  role: ['Role', 'Rôle'],
  roleHint: [
    'A reader opens members’ files. A contributor also deposits items. An editor sees and edits every record. An admin also manages users and backups.',
    'Un lecteur ouvre les fichiers réservés aux membres. Un contributeur dépose aussi des pièces. Un catalogueur voit et modifie toutes les notices. Un administrateur gère aussi les utilisateurs et les sauvegardes.',
  ],
  linkFor: ['Invitation for {email}', 'Invitation pour {email}'],
  linkHelp: [
    'Send them this link yourself: Pressmark sends no e-mail. It works once, within 7 days, and is not shown again.',
    'Envoyez-lui ce lien vous-même : Pressmark n’envoie pas de courriel. Il sert une fois, dans les 7 jours, et ne sera plus affiché.',
  ],
  editUser: ['Edit {name}', 'Modifier {name}'],
  disable: ['Disable the account', 'Désactiver le compte'],
  disableHint: [
    'They can no longer sign in. Their name stays in the history.',
    'La personne ne peut plus se connecter. Son nom reste dans l’historique.',
  ],
  reinvite: ['New link', 'Nouveau lien'],
  reinviteUser: ['New link for {name}', 'Nouveau lien pour {name}'],
  reinviteHelp: [
    'The link lets them choose a new password.',
    'Le lien lui permet de choisir un nouveau mot de passe.',
  ],
  resetTotp: ['Also turn off their second factor', 'Désactiver aussi son second facteur'],
  disabled: ['disabled', 'désactivé'],
  invited: ['invited', 'invité'],
  hasSecondFactor: ['second factor', 'second facteur'],
});
