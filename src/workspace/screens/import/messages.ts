import { labels, messages } from '../../messages/language';
import type { Schema } from '../../schema/graphql';

export const t = messages({
  title: ['Import', 'Importer'],
  help: [
    'MARC, BibTeX, RIS, CSL-JSON, spreadsheets, e-books, a Calibre library, finding aids, or a ZIP of these. You see what would happen before anything is stored.',
    'MARC, BibTeX, RIS, CSL-JSON, tableurs, livres numériques, bibliothèque Calibre, instruments de recherche, ou un ZIP de tout cela. Vous verrez ce qui va se passer avant tout enregistrement.',
  ],
  drop: ['Drop files or a folder here.', 'Déposez ici des fichiers ou un dossier.'],
  sending: [
    'Sending file {number, number} of {count, number}',
    'Envoi du fichier {number, number} sur {count, number}',
  ],
  stop: ['Stop', 'Arrêter'],
  notSent: ['{name} was not sent: {reason}', '{name} n’a pas été envoyé : {reason}'],
  othersNotSent: [
    '{count, plural, one {# more file} other {# more files}} could not be sent.',
    '{count, plural, one {# autre fichier n’a pas été envoyé} other {# autres fichiers n’ont pas été envoyés}}.',
  ],
  files: [
    '{count, plural, one {# file} other {# files}}, {size}',
    '{count, plural, one {# fichier} other {# fichiers}}, {size}',
  ],
  moreFiles: ['and {count, number} more', 'et {count, number} de plus'],
  removeFile: ['Remove {name}', 'Retirer {name}'],
  removeAll: ['Remove all', 'Tout retirer'],
  expired: [
    'The server no longer has this file. Send it again.',
    'Le serveur n’a plus ce fichier. Envoyez-le de nouveau.',
  ],
  columnsOf: ['Columns of {name}', 'Colonnes de {name}'],
  unreadColumns: [
    '{count, plural, =0 {all are read} one {# is not read} other {# are not read}}',
    '{count, plural, =0 {toutes sont lues} one {# n’est pas lue} other {# ne sont pas lues}}',
  ],
  column: ['Column', 'Colonne'],
  samples: ['Its first values', 'Premières valeurs'],
  readAs: ['Read as', 'Lue comme'],
  readColumnAs: ['Read “{header}” as', 'Lire « {header} » comme'],
  ignored: ['(not read)', '(non lue)'],
  missingFields: [
    'This sheet cannot be imported until a column is read as: {fields}.',
    'Cette feuille ne peut pas être importée tant qu’aucune colonne n’est lue comme : {fields}.',
  ],
  edit: ['Apply the cells that I have corrected', 'Appliquer les cellules que j’ai corrigées'],
  editHint: [
    'This sheet is an export from Pressmark. Untick this if it comes from another catalogue.',
    'Cette feuille est un export de Pressmark. Décochez si elle vient d’un autre catalogue.',
  ],
  hidden: ['Hide the new records from the public', 'Masquer les nouvelles notices au public'],
  publicFiles: [
    'Let anyone download the e-books and files',
    'Laisser tout le monde télécharger les livres numériques et fichiers',
  ],
  source: ['Name of the source', 'Nom de la source'],
  sourceHint: [
    'A later import from the same source updates these records. By default it is the name of the file.',
    'Un import ultérieur de la même source met ces notices à jour. Par défaut, c’est le nom du fichier.',
  ],
  format: ['Format', 'Format'],
  encoding: ['Encoding', 'Encodage'],
  recognised: ['Leave it empty to have it recognised.', 'Laissez vide pour le faire reconnaître.'],
  skipsReview: ['Import without a review', 'Importer sans vérifier'],
  start: ['Continue', 'Continuer'],
  earlier: ['Earlier imports', 'Imports précédents'],
  noEarlier: ['Nothing has been imported yet.', 'Rien n’a encore été importé.'],
  runCounts: [
    '{created, number} new, {updated, number} changed, {failed, number} failed',
    '{created, plural, one {# nouvelle} other {# nouvelles}}, {updated, plural, one {# modifiée} other {# modifiées}}, {failed, number} en échec',
  ],
  undone: ['undone', 'défait'],
});

export const sheetTypes = labels<Exclude<Schema<'SheetType'>, 'EXPORT'>>({
  BOOK_LIST: ['Books', 'Livres'],
  ARCHIVE: ['Archival units', 'Unités d’archives'],
});

export const formats = labels({
  marc: ['MARC (ISO 2709)', 'MARC (ISO 2709)'],
  marcxml: ['MARCXML', 'MARCXML'],
  mrk: ['MARC as text (.mrk)', 'MARC en texte (.mrk)'],
  bibtex: ['BibTeX', 'BibTeX'],
  biblatex: ['BibLaTeX', 'BibLaTeX'],
  dancebooks: ['BibTeX of the Dancebooks project', 'BibTeX du projet Dancebooks'],
  ris: ['RIS', 'RIS'],
  'csl-json': ['CSL-JSON', 'CSL-JSON'],
  csv: ['List of books (CSV)', 'Liste de livres (CSV)'],
  xlsx: ['Workbook (XLSX)', 'Classeur (XLSX)'],
  'archive-csv': ['List of archival units (CSV)', 'Liste d’unités d’archives (CSV)'],
  ead: ['Finding aid (EAD)', 'Instrument de recherche (EAD)'],
  'eac-cpf': ['Authority records (EAC-CPF)', 'Notices d’autorité (EAC-CPF)'],
  'authority-csv': ['Authority records from AtoM (CSV)', 'Notices d’autorité d’AtoM (CSV)'],
  deposit: ['Files named after archival codes', 'Fichiers nommés d’après des cotes'],
});
