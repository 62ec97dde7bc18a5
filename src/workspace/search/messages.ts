import { messages } from '../messages/language';

export const t = messages({
  contributor: ['Any contributor', 'Contributeur'],
  publisher: ['Publisher', 'Éditeur'],
  subject: ['Subject', 'Sujet'],
  genre: ['Genre', 'Genre'],
  place: ['Place', 'Lieu'],
  yearFrom: ['From the year', 'De l’année'],
  yearTo: ['To the year', 'À l’année'],
  addedFrom: ['Added from', 'Ajouté depuis le'],
  addedTo: ['Added until', 'Ajouté jusqu’au'],
  visibility: ['Visibility', 'Visibilité'],
  public: ['Public', 'Public'],
  hidden: ['Hidden', 'Masqué'],
  hasCover: ['Has a cover', 'A une couverture'],
  hasFile: ['Has a file', 'A un fichier'],
});
