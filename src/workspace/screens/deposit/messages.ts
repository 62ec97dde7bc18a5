import { messages } from '../../messages/language';

export const t = messages({
  title: ['Deposit files', 'Déposer des fichiers'],
  help: [
    'A file whose name is a code, such as SONG_001_002.wav or SONG_001_002_TRA_en.pdf, goes to the item with that code, which is made if need be. You see where each will go before anything is sent.',
    'Un fichier nommé par un code, comme CHANT_001_002.wav ou CHANT_001_002_TRA_en.pdf, va à la pièce de ce code, créée au besoin. Vous voyez où ira chacun avant tout envoi.',
  ],
  drop: ['Drop files or a folder here.', 'Déposez ici des fichiers ou un dossier.'],
  tooMany: [
    'Deposit at most {count, number} files at a time.',
    'Déposez au plus {count, number} fichiers à la fois.',
  ],
  misfits: [
    '{count, plural, one {# file fits} other {# files fit}} nowhere yet',
    '{count, plural, one {# fichier n’a pas encore sa place} other {# fichiers n’ont pas encore leur place}}',
  ],
  fitting: [
    '{count, plural, one {# file has its} other {# files have their}} place',
    '{count, plural, one {# fichier a sa place} other {# fichiers ont leur place}}',
  ],
  missingCORPUS: ['The corpus {code} does not exist.', 'Le corpus {code} n’existe pas.'],
  missingCOLLECTION: ['The collection {code} does not exist.', 'La collection {code} n’existe pas.'],
  makeMissing: ['Make {codes}', 'Créer {codes}'],
  makeAllMissing: ['Make the {count, number} missing units', 'Créer les {count, number} unités manquantes'],
  made: ['Made: {codes}.', 'Création faite : {codes}.'],
  makeCollection: ['Make a collection for these…', 'Créer une collection pour eux…'],
  makeCollectionTitle: ['Make a collection', 'Créer une collection'],
  makeCollectionHelp: [
    'Files whose names start with its code then go into it.',
    'Les fichiers dont le nom commence par son code y seront rangés.',
  ],
  make: ['Make it', 'Créer'],
  addTo: ['Add them as new items…', 'En faire de nouvelles pièces…'],
  addToTitle: ['Add the files as new items', 'Faire des fichiers de nouvelles pièces'],
  addToHelp: [
    'Each file whose name is no code becomes an item with the next number, and its name as the title.',
    'Chaque fichier dont le nom n’est pas un code devient une pièce, avec le numéro suivant et son nom pour titre.',
  ],
  unit: ['In the unit', 'Dans l’unité'],
  choose: ['Choose', 'Choisir'],
  leaveAllOut: ['Leave them out', 'Les écarter'],
  change: ['Change', 'Changer'],
  changeFile: ['Change where {name} goes', 'Changer la destination de {name}'],
  changeHelp: [
    'Give the code of its item, or else choose a unit in which it becomes a new item.',
    'Donnez le code de sa pièce, ou bien choisissez une unité dont il deviendra une nouvelle pièce.',
  ],
  itemCode: ['Code of its item', 'Code de sa pièce'],
  orUnit: ['Or a new item in', 'Ou une nouvelle pièce dans'],
  leaveOut: ['Leave out', 'Écarter'],
  leaveOutFile: ['Leave out {name}', 'Écarter {name}'],
  file: ['File', 'Fichier'],
  goesTo: ['Goes to', 'Destination'],
  why: ['Why not', 'Raison'],
  actions: ['Actions', 'Actions'],
  newItem: ['new item', 'nouvelle pièce'],
  replaces: ['replaces {name}', 'remplace {name}'],
  likelyThere: ['seems to be there already', 'semble déjà présent'],
  NO_CODE: [
    'Its name does not start with a unit’s code.',
    'Son nom ne commence pas par le code d’une unité.',
  ],
  SAME_ITEM: [
    'Another of these files is for the same item, which has only one. Change one, or leave it out.',
    'Un autre de ces fichiers vise la même pièce, qui n’en a qu’un. Changez ou écartez l’un des deux.',
  ],
  NOT_YOURS: [
    'A contributor may only give files to the items that they added.',
    'Un contributeur ne peut donner un fichier qu’aux pièces qu’il a ajoutées.',
  ],
  EMPTY: ['The file is empty.', 'Le fichier est vide.'],
  openAccess: [
    'Let anyone open these files. Otherwise a reader must sign in.',
    'Ouvrir ces fichiers à tous. Sinon, le lecteur doit se connecter.',
  ],
  deposit: [
    '{count, plural, =0 {Deposit} one {Deposit # file} other {Deposit # files}}',
    '{count, plural, =0 {Déposer} one {Déposer # fichier} other {Déposer # fichiers}}',
  ],
  startOver: ['Start over', 'Recommencer'],
  showAll: ['Show all {count, number}', 'Afficher les {count, number}'],
  changedMeanwhile: [
    'The archive has changed, so some files would go elsewhere. Look at the list again.',
    'Les archives ont changé : certains fichiers iraient ailleurs. Revoyez la liste.',
  ],
});
