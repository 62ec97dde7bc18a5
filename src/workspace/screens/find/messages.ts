import { labels, messages } from '../../messages/language';
import type { Schema } from '../../schema/graphql';

export const t = messages({
  title: ['Find', 'Rechercher'],
  words: ['Title, name, ISBN, shelf mark…', 'Titre, nom, ISBN, cote…'],
  kinds: ['Kinds of record', 'Types de notice'],
  filters: ['Filters…', 'Filtres…'],
  filtersTitle: ['Filters', 'Filtres'],
  applyFilters: ['Apply', 'Appliquer'],
  chip: ['{name}: {value}', '{name} : {value}'],
  removeFilter: ['Remove the filter {filter}', 'Retirer le filtre {filter}'],
  clearFilters: ['Remove all filters', 'Retirer tous les filtres'],
  narrow: ['Narrow the results', 'Affiner les résultats'],
  inArchive: ['In the archive', 'Dans les archives'],
  moreValues: ['More', 'Plus'],
  decade: ['{year}s', 'années {year}'],
  results: ['Results', 'Résultats'],
  resultCount: [
    '{count, plural, one {# result} other {# results}}',
    '{count, plural, one {# résultat} other {# résultats}}',
  ],
  approximate: [
    'Nothing has these words as typed. These have similar spellings.',
    'Aucune notice n’a exactement ces mots. Celles-ci en ont de voisins.',
  ],
  nothingFound: [
    'Nothing was found. Try fewer words, another kind of record, or fewer filters.',
    'Aucun résultat. Essayez moins de mots, un autre type de notice ou moins de filtres.',
  ],
  addBook: ['Add a book', 'Ajouter un livre'],
  order: ['Order', 'Tri'],
  reverse: ['Reverse the order', 'Inverser le tri'],
  columns: ['Columns…', 'Colonnes…'],
  columnsTitle: ['Columns', 'Colonnes'],
  moveLeft: ['Move up: {column}', 'Monter : {column}'],
  kind: ['Kind', 'Type de notice'],
  creators: ['By', 'Par'],
  details: ['Details', 'Détails'],
  shelfMarks: ['Shelf marks', 'Cotes'],
  isbn: ['ISBN', 'ISBN'],
  changed: ['Last changed', 'Dernière modification'],
  titleOrName: ['Title or name', 'Titre ou nom'],
  select: ['Select: {label}', 'Sélectionner : {label}'],
  selectShown: ['Select all that are shown', 'Sélectionner tout ce qui est affiché'],
  selection: ['Selection', 'Sélection'],
  selected: ['{count, number} selected', '{count, plural, one {# sélectionnée} other {# sélectionnées}}'],
  allSelected: ['All that the search finds', 'Tout ce que trouve la recherche'],
  selectAll: ['Select all {count, number}', 'Sélectionner les {count, number}'],
  clearSelection: ['Clear', 'Désélectionner'],
  bulkEdit: ['Edit…', 'Modifier…'],
  export: ['Export…', 'Exporter…'],
  merge: ['Merge…', 'Fusionner…'],
  enrich: ['Fill gaps…', 'Compléter…'],
  delete: ['Move to the bin', 'Mettre à la corbeille'],
  deleted: [
    '{count, plural, =0 {Nothing was moved to the bin.} one {# record is in the bin, with all that is under it.} other {# records are in the bin, with all that is under them.}}',
    '{count, plural, =0 {Rien n’a été mis à la corbeille.} one {# notice est à la corbeille, avec ce qui en dépend.} other {# notices sont à la corbeille, avec ce qui en dépend.}}',
  ],
  seeSkipped: ['See what was skipped', 'Voir ce qui a été ignoré'],
});

export const kindTabs = labels({
  all: ['Everything', 'Tout'],
  Manifestation: ['Editions', 'Éditions'],
  Work: ['Works', 'Œuvres'],
  Agent: ['People and organisations', 'Personnes et collectivités'],
  Series: ['Series', 'Séries'],
});

export const orders = labels<Schema<'SearchOrder'>>({
  RELEVANCE: ['By best match', 'Par pertinence'],
  FINDING_AID: ['Order of the finding aid', 'Ordre de l’inventaire'],
  TITLE: ['By title or name', 'Par titre ou nom'],
  AUTHOR: ['By author', 'Par auteur'],
  DATE: ['By date', 'Par date'],
  ADDED: ['By day added', 'Par date d’ajout'],
  SORT_KEY: ['As on a shelf', 'Comme en rayon'],
});
