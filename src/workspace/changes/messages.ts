import { labels, messages } from '../messages/language';
import type { Schema } from '../schema/graphql';

export const t = messages({
  unmerge: ['Unmerge', 'Défusionner'],
  unmergeRecord: ['Unmerge: {label}', 'Défusionner : {label}'],
  unmerged: ['“{label}” is a record of its own again.', '« {label} » est de nouveau une notice à part.'],
  open: ['Open', 'Ouvrir'],
  quoted: ['“{label}”', '« {label} »'],
  spared: [
    '{count, plural, one {# record was} other {# records were}} left wholly or partly as before, because of later changes.',
    '{count, plural, one {# notice est restée} other {# notices sont restées}} en l’état, en tout ou en partie, à cause de modifications plus récentes.',
  ],
  seeReport: ['See the report', 'Voir le rapport'],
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
  EDIT: ['Edit', 'Saisie'],
  IMPORT: ['Import', 'Import'],
  UNDO: ['Undoing', 'Annulation'],
});
