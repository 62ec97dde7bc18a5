import { messages } from '../../messages/language';

export const t = messages({
  title: ['Add units under {code}', 'Ajouter des unités sous {code}'],
  help: [
    'Type, or paste from a spreadsheet, with or without its headings. An item goes into the nearest collection above it, and an item with a type goes under the nearest item.',
    'Saisissez, ou collez depuis un tableur, avec ou sans ses en-têtes. Une pièce va dans la collection qui la précède, et une pièce dotée d’un type sous la pièce qui la précède.',
  ],
  grid: ['New units', 'Nouvelles unités'],
  cell: ['Row {number}: {column}', 'Ligne {number} : {column}'],
  row: ['Row {number}', 'Ligne {number}'],
  willBe: ['Code that it will get', 'Code attribué'],
  level: ['Level', 'Niveau'],
  ownCode: ['Code of its own', 'Code indépendant'],
  creators: ['Creators', 'Producteurs'],
  performers: ['Performers', 'Interprètes'],
  namesHint: ['Separate names with semicolons.', 'Séparez les noms par des points-virgules.'],
  fillDown: ['Fill down', 'Recopier vers le bas'],
  countDown: ['Fill down, counting', 'Recopier en numérotant'],
  leftOut: [
    'These columns were left out, since the grid has none like them: {headings}.',
    'Ces colonnes ont été écartées, car la grille n’a pas leur équivalent : {headings}.',
  ],
  tooWide: [
    'Nothing was pasted: there are more columns than the grid has from here. Start further left, or paste the headings too.',
    'Rien n’a été collé : il y a plus de colonnes que la grille n’en a à partir d’ici. Partez plus à gauche, ou collez aussi les en-têtes.',
  ],
  tooLong: [
    'Nothing was pasted: the grid takes {count, number} rows. Import a longer sheet as a file.',
    'Rien n’a été collé : la grille accepte {count, number} lignes. Importez un tableau plus long sous forme de fichier.',
  ],
  addRows: ['Add 10 rows', 'Ajouter 10 lignes'],
  insertRow: ['Insert a row', 'Insérer une ligne'],
  removeRow: ['Remove the row', 'Retirer la ligne'],
  clear: ['Empty the grid', 'Vider la grille'],
  unknownLevel: ['“{text}” is no level. Choose one.', '« {text} » n’est pas un niveau. Choisissez-en un.'],
  redo: ['Redo', 'Refaire'],
  unknownVisibility: [
    '“{text}” is neither public nor hidden. Choose one.',
    '« {text} » n’est ni public ni masqué. Choisissez.',
  ],
  unknownType: [
    'No item type is called “{text}”. Choose one.',
    'Aucun type de pièce ne s’appelle « {text} ». Choisissez-en un.',
  ],
  save: [
    '{count, plural, =0 {Add the units} one {Add # unit} other {Add # units}}',
    '{count, plural, =0 {Ajouter les unités} one {Ajouter # unité} other {Ajouter # unités}}',
  ],
  errors: [
    '{count, plural, one {# row needs} other {# rows need}} mending. Nothing is added until then.',
    '{count, plural, one {# ligne est} other {# lignes sont}} à corriger. Rien n’est ajouté d’ici là.',
  ],
  added: [
    '{count, plural, one {# unit was} other {# units were}} added.',
    '{count, plural, one {# unité ajoutée} other {# unités ajoutées}}.',
  ],
});
