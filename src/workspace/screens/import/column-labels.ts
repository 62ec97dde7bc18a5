import { fieldLabels } from '../../messages/fields';
import { labels } from '../../messages/language';

const OWN_LABELS = labels({
  short_title: ['Short title', 'Titre abrégé'],
  author: ['Authors', 'Auteurs'],
  author_last_name: ['Author’s family name', 'Nom de l’auteur'],
  author_first_name: ['Author’s given name', 'Prénom de l’auteur'],
  additional_authors: ['Further authors', 'Autres auteurs'],
  editor: ['Editors', 'Éditeurs scientifiques'],
  translator: ['Translators', 'Traducteurs'],
  illustrator: ['Illustrators', 'Illustrateurs'],
  composer: ['Composers', 'Compositeurs'],
  contributor: ['Other contributors', 'Autres contributeurs'],
  publisher: ['Publishers', 'Éditeurs'],
  place: ['Places', 'Lieux'],
  year: ['Year', 'Année'],
  item_type: ['Type of publication', 'Type de document'],
  number_of_volumes: ['Number of volumes', 'Nombre de volumes'],
  issue: ['Issue', 'Numéro de la revue'],
  number_of_pages: ['Number of pages', 'Nombre de pages'],
  series: ['Series of the work', 'Série de l’œuvre'],
  collection: ['Publisher’s series', 'Collection éditoriale'],
  series_number: ['Number in the series', 'Numéro dans la série'],
  original_year: ['Year of the original', 'Année de l’original'],
  rating: ['Rating', 'Évaluation'],
  date_added: ['Added on', 'Date d’ajout'],
  id: ['Key of the row', 'Clé de la ligne'],
  copies: ['Number of copies', 'Nombre d’exemplaires'],
  hidden: ['Hidden', 'Masqué'],
  level: ['Level', 'Niveau'],
  parent_code: ['Code of the parent', 'Code de l’unité parente'],
  file: ['File', 'Fichier'],
  creators: ['Creators', 'Producteurs'],
});

const ACRONYMS = /\b(isbn|issn|doi|lccn|oclc|ark)\b/g;

/** The label of one of the API's `columnFields`, such as `shelf_mark`. A rare one is shown by its English name. */
export function columnLabel(name: string): string {
  const camelCase = name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  const label =
    (OWN_LABELS as Record<string, string>)[name] ?? (fieldLabels as Record<string, string>)[camelCase];
  return (
    label ??
    name
      .replaceAll('_', ' ')
      .replace(ACRONYMS, (word) => word.toUpperCase())
      .replace(/^./, (first) => first.toUpperCase())
  );
}
