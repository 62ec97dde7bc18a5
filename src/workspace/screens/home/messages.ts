import { messages } from '../../messages/language';

export const t = messages({
  welcome: ['Welcome, {name}', 'Bienvenue, {name}'],
  isEmpty: [
    'The catalogue is empty. Import the records that you have, add a first book by hand or by its ISBN, or start a fonds under Archive.',
    'Le catalogue est vide. Importez les notices dont vous disposez, ajoutez un premier livre, à la main ou par son ISBN, ou créez un fonds dans Archives.',
  ],
  addBook: ['Add a book', 'Ajouter un livre'],
  import: ['Import files', 'Importer des fichiers'],
  recent: ['Your recent work', 'Votre travail récent'],
  noRecent: ['What you add and change will be listed here.', 'Vos ajouts et modifications figureront ici.'],
  allChanges: ['All changes', 'Toutes les modifications'],
  incomplete: ['Incomplete records', 'Notices incomplètes'],
  incompleteHelp: [
    'Articles, chapters, theses, manuscripts, periodicals and sets that lack a field which their type needs.',
    'Les articles, chapitres, thèses, manuscrits, périodiques et ensembles auxquels manque un champ propre à leur type.',
  ],
  noIncomplete: [
    'No article, thesis or the like lacks a field that its type needs.',
    'Aucun article, thèse ou document semblable ne manque d’un champ propre à son type.',
  ],
  lacks: ['Lacks: {fields}', 'Manque : {fields}'],
  allIncomplete: ['All incomplete records', 'Toutes les notices incomplètes'],
  duplicates: ['Likely duplicates', 'Doublons probables'],
  noDuplicates: ['No likely duplicates are known.', 'Aucun doublon probable n’est connu.'],
  allDuplicates: ['Go through the duplicates', 'Examiner les doublons'],
  contributions: ['Drafts from contributors', 'Brouillons des contributeurs'],
  allContributions: ['All that contributors added', 'Tous les ajouts des contributeurs'],
  jobs: ['Jobs', 'Tâches'],
  noJobs: [
    'Imports, exports and bulk edits will be listed here.',
    'Les imports, exports et modifications par lot figureront ici.',
  ],
  allJobs: ['All jobs', 'Toutes les tâches'],
  forReaders: [
    'You are signed in, so you can open the files that are for members.',
    'Vous êtes connecté : vous pouvez ouvrir les fichiers réservés aux membres.',
  ],
  publicCatalogue: ['Go to the catalogue', 'Aller au catalogue'],
  account: ['Your account', 'Votre compte'],
});
