import { messages } from '../../messages/language';

export const t = messages({
  title: ['All items', 'Toutes les pièces'],
  help: [
    'The items of the archive and the copies of the library, the latest first.',
    'Les pièces des archives et les exemplaires de la bibliothèque, du plus récent au plus ancien.',
  ],
  contributions: ['Added by contributors', 'Ajouts des contributeurs'],
  contributionsHelp: [
    'A contributor’s item is public at once, and its file is for signed-in users. Set the state of the record when you have checked it.',
    'La pièce d’un contributeur est aussitôt publique, et son fichier réservé aux utilisateurs connectés. Changez l’état de la notice une fois celle-ci vérifiée.',
  ],
  noContributions: [
    'No contributor has added such an item.',
    'Aucun contributeur n’a ajouté de telle pièce.',
  ],
  ownDeposits: ['Your deposits', 'Vos dépôts'],
  ownHelp: [
    'Open an item to describe it, to replace its file, or to add a translation. One that an editor has hidden is not listed.',
    'Ouvrez une pièce pour la décrire, remplacer son fichier ou ajouter une traduction. Celles qu’un catalogueur a masquées n’apparaissent pas.',
  ],
  noDeposits: [
    'The items that you deposit will be listed here.',
    'Les pièces que vous déposez figureront ici.',
  ],
  deposit: ['Deposit files', 'Déposer des fichiers'],
  none: ['No item matches.', 'Aucune pièce ne correspond.'],
  count: ['{count, plural, one {# item} other {# items}}', '{count, plural, one {# pièce} other {# pièces}}'],
  filters: ['Filters', 'Filtres'],
  clear: ['Clear the filters', 'Effacer les filtres'],
  kind: ['Main or secondary', 'Principale ou secondaire'],
  main: ['Main', 'Principale'],
  secondary: ['Secondary', 'Secondaire'],
  file: ['File', 'Fichier'],
  withFile: ['With a file', 'Avec fichier'],
  withoutFile: ['Without a file', 'Sans fichier'],
  where: ['Held in', 'Conservée dans'],
  archive: ['The archive', 'Les archives'],
  library: ['The library only', 'La bibliothèque seule'],
  under: ['Under the unit', 'Sous l’unité'],
  depositor: ['Depositor', 'Déposant'],
  yearFrom: ['Dated from the year', 'Datée de l’année'],
  yearTo: ['To the year', 'À l’année'],
  addedFrom: ['Added from', 'Ajoutée à partir du'],
  addedTo: ['Added until', 'Ajoutée jusqu’au'],
  added: ['Added', 'Ajout'],
  type: ['Type', 'Type'],
});
