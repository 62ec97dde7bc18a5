import { labels, messages } from '../messages/language';
import type { Schema } from '../schema/graphql';

export const t = messages({
  unmerge: ['Unmerge', 'Défusionner'],
  unmergeRecord: ['Unmerge: {label}', 'Défusionner : {label}'],
  unmerged: ['“{label}” is a record of its own again.', '« {label} » est de nouveau une notice à part.'],
  open: ['Open', 'Ouvrir'],
  quoted: ['“{label}”', '« {label} »'],
  importOf: ['Import of {files}', 'Import de {files}'],
  others: [
    '{count, plural, one {# other} other {# others}}',
    '{count, plural, one {# autre} other {# autres}}',
  ],
  recordCount: [
    '{count, plural, =1001 {More than 1,000 records} one {# record} other {# records}}',
    '{count, plural, =1001 {Plus de 1 000 notices} one {# notice} other {# notices}}',
  ],
  undone: ['undone', 'défait'],
  byUser: ['{time} by {name}', 'le {time} par {name}'],
  byCommand: ['{time} from the command line', 'le {time} en ligne de commande'],
});

export const origins = labels<Schema<'ChangeOrigin'>>({
  EDIT: ['Editing', 'Saisie'],
  IMPORT: ['Import', 'Import'],
  UNDO: ['Undoing', 'Annulation'],
});

export const actions = labels<Schema<'RevisionAction'>>({
  CREATED: ['Created', 'Création'],
  UPDATED: ['Changed', 'Modification'],
  DELETED: ['Moved to the bin', 'Mise à la corbeille'],
  RESTORED: ['Restored', 'Restauration'],
});
