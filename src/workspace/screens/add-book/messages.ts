import { messages } from '../../messages/language';

export const t = messages({
  title: ['Add a book', 'Ajouter un livre'],
  existingWork: ['Work in the catalogue', 'Œuvre du catalogue'],
  existingText: ['Text in the catalogue', 'Texte du catalogue'],
  workHint: [
    'The book becomes a new text of this work, and has its authors.',
    'Le livre devient un nouveau texte de cette œuvre, dont il reprend les auteurs.',
  ],
  textHint: [
    'The book becomes another edition of this text, and has its authors, translators and language.',
    'Le livre devient une autre édition de ce texte, dont il reprend les auteurs, les traducteurs et la langue.',
  ],
  copyHint: ['Leave this blank if you hold no copy.', 'Laissez vide si vous n’avez pas d’exemplaire.'],
  copyNote: ['Private note on the copy', 'Note interne sur l’exemplaire'],
  saveAndAdd: ['Save and add another', 'Enregistrer et en ajouter un autre'],
  added: ['“{label}” was added.', '« {label} » a été ajouté.'],
  open: ['Open it', 'Ouvrir'],
  fileNotStored: [
    'The book was added, but {name} was not stored: {reason}',
    'Le livre a été ajouté, mais {name} n’a pas été enregistré : {reason}',
  ],
  alreadyThere: ['The catalogue may have this already', 'Le catalogue l’a peut-être déjà'],
  addCopyInstead: ['Add a copy to it instead', 'Y ajouter plutôt un exemplaire'],
  sameWork: ['The catalogue has this work', 'Le catalogue a cette œuvre'],
  useText: ['Another edition of: {text}', 'Autre édition de : {text}'],
  useWork: ['A new text or translation of it', 'Un nouveau texte ou une traduction'],
  fill: ['Fill the form', 'Remplir le formulaire'],
  isbnOrText: ['ISBN, or a pasted reference', 'ISBN ou référence collée'],
  isbnOrTextHint: [
    'Type or scan an ISBN, or paste BibTeX or RIS.',
    'Saisissez ou scannez un ISBN, ou collez du BibTeX ou du RIS.',
  ],
  lookUp: ['Look up', 'Chercher'],
  dropBook: ['Or drop an EPUB here.', 'Ou déposez ici un EPUB.'],
  noRecord: ['No record.', 'Aucune notice.'],
  take: ['Take this record', 'Prendre cette notice'],
  filled: [
    'The form was filled. Check it before you save.',
    'Le formulaire est rempli. Vérifiez-le avant d’enregistrer.',
  ],
  noSources: [
    'No other catalogue is turned on, so this ISBN was only put in the form.',
    'Aucun autre catalogue n’est activé : cet ISBN a seulement été reporté dans le formulaire.',
  ],
  chooseSources: ['Choose catalogues to ask', 'Choisir les catalogues à interroger'],
  willStore: ['Stored with the book: {names}', 'Enregistré avec le livre : {names}'],
  dontStore: ['Do not store', 'Ne pas enregistrer'],
});
