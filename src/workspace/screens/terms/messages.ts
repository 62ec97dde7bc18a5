import { messages } from '../../messages/language';

export const t = messages({
  title: ['Tags, subjects and genres', 'Mots-clés, sujets et genres'],
  vocabularies: ['Lists of terms', 'Listes de termes'],
  search: ['Search this list', 'Chercher dans cette liste'],
  none: [
    'There are none yet. A term is listed here as soon as a record has it.',
    'Il n’y en a pas encore. Un terme figure ici dès qu’une notice le porte.',
  ],
  nothingFound: ['No term matches.', 'Aucun terme ne correspond.'],
  narrower: ['Narrower terms of {path}', 'Termes spécifiques de {path}'],
  recordCount: [
    '{count, plural, =1001 {more than 1,000 records} one {# record} other {# records}}',
    '{count, plural, =1001 {plus de 1 000 notices} one {# notice} other {# notices}}',
  ],
  renameTerm: ['Rename: {path}', 'Renommer : {path}'],
  help: [
    'To merge two terms, rename one to the other.',
    'Pour fusionner deux termes, donnez à l’un le nom de l’autre.',
  ],
  renameTitle: ['Rename “{path}”', 'Renommer « {path} »'],
  newName: ['New name', 'Nouveau nom'],
  newNameHint: [
    'Write “broader: narrower” to move it under another term. Give the name of another term to merge the two. Its narrower terms follow.',
    'Écrivez « générique: spécifique » pour le placer sous un autre terme. Donnez le nom d’un autre terme pour les fusionner. Ses termes spécifiques le suivent.',
  ],
  willMerge: [
    '“{other}” exists already. The two will be merged: every record that has “{path}” will have “{other}” instead.',
    '« {other} » existe déjà. Les deux seront fusionnés : toute notice qui porte « {path} » portera « {other} » à la place.',
  ],
  rename: ['Rename', 'Renommer'],
  merge: ['Merge the two', 'Fusionner les deux'],
  working: [
    'The records are being changed. This goes on if you leave.',
    'Les notices sont en cours de modification. Cela continue si vous partez.',
  ],
  seeJob: ['See the job', 'Voir la tâche'],
  renamed: [
    '“{path}” is now “{newPath}” in {count, plural, one {# record} other {# records}}.',
    '« {path} » est devenu « {newPath} » dans {count, plural, one {# notice} other {# notices}}.',
  ],
});
