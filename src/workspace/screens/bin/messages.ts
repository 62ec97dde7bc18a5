import { messages } from '../../messages/language';

export const t = messages({
  title: ['Bin', 'Corbeille'],
  help: [
    'Deleted and merged records stay here until an admin purges them.',
    'Les notices supprimées ou fusionnées restent ici jusqu’à ce qu’un administrateur les purge.',
  ],
  search: ['Search the bin', 'Chercher dans la corbeille'],
  kind: ['Kind of record', 'Type de notice'],
  anyKind: ['All kinds of record', 'Tous les types de notice'],
  empty: ['The bin is empty.', 'La corbeille est vide.'],
  nothingFound: ['Nothing in the bin matches.', 'Rien dans la corbeille ne correspond.'],
  deleted: ['Deleted {authorship}', 'Suppression {authorship}'],
  merged: ['Merged {authorship} into', 'Fusion {authorship} dans'],
  restore: ['Restore', 'Restaurer'],
  restoreRecord: ['Restore: {label}', 'Restaurer : {label}'],
  restored: [
    '“{label}” is back, with what was deleted with it.',
    '« {label} » est de retour, avec ce qui avait été supprimé en même temps.',
  ],
  open: ['Open', 'Ouvrir'],
  purge: ['Purge…', 'Purger…'],
  purgeRecord: ['Purge: {label}', 'Purger : {label}'],
  purgeTitle: ['Erase “{label}” for good?', 'Effacer « {label} » définitivement ?'],
  whatGoes: ['This cannot be undone. It erases:', 'Cela ne pourra pas être défait. Seront effacés :'],
  itself: ['this record and its whole history', 'cette notice et tout son historique'],
  texts: [
    '{count, plural, one {its text} other {its # texts}}',
    '{count, plural, one {son texte} other {ses # textes}}',
  ],
  editions: [
    '{count, plural, one {its edition, with any copies} other {its # editions, with any copies}}',
    '{count, plural, one {son édition et ses exemplaires} other {ses # éditions et leurs exemplaires}}',
  ],
  copies: [
    '{count, plural, one {its copy} other {its # copies}}',
    '{count, plural, one {son exemplaire} other {ses # exemplaires}}',
  ],
  units: [
    '{count, plural, one {the unit under it, with all that it holds} other {the # units under it, with all that they hold}}',
    '{count, plural, one {l’unité qui en dépend et son contenu} other {les # unités qui en dépendent et leur contenu}}',
  ],
  mergedRecords: [
    '{count, plural, one {the record that was} other {the # records that were}} merged into it',
    '{count, plural, one {la notice qui y a été fusionnée} other {les # notices qui y ont été fusionnées}}',
  ],
  files: ['any stored files and pictures of these', 'leurs fichiers et images, s’il y en a'],
  links: ['the links to them from other records', 'les liens que d’autres notices ont vers eux'],
  endsMerge: [
    'The merge can then no longer be undone, and the old address stops leading to the record that remains.',
    'La fusion ne pourra plus être défaite, et l’ancienne adresse ne mènera plus à la notice conservée.',
  ],
  erase: ['Erase for good', 'Effacer définitivement'],
  purged: [
    '{count, plural, one {# record was} other {# records were}} erased.',
    '{count, plural, one {# notice a été effacée} other {# notices ont été effacées}}.',
  ],
});
