import { labels, messages } from '../../messages/language';

export const t = messages({
  title: ['Figures', 'Chiffres'],
  help: [
    'The items of the archive and their present files, hidden ones included.',
    'Les pièces des archives et leurs fichiers actuels, y compris ceux qui sont masqués.',
  ],
  none: ['The archive has no items yet.', 'Les archives n’ont pas encore de pièce.'],
  items: ['Items', 'Pièces'],
  files: ['Files', 'Fichiers'],
  hours: ['Hours', 'Heures'],
  size: ['Size', 'Taille'],
  total: ['In all', 'En tout'],
  FONDS: ['By fonds', 'Par fonds'],
  ITEM_TYPE: ['By item type', 'Par type de pièce'],
  MEDIA_TYPE: ['By kind of file', 'Par nature de fichier'],
  YEAR: ['By year of the item', 'Par année de la pièce'],
  DEPOSIT_YEAR: ['By year of deposit', 'Par année de dépôt'],
  main: ['Main items', 'Pièces principales'],
  undated: ['No date', 'Sans date'],
  noFile: ['No file', 'Sans fichier'],
});

export const mediaTypes: Record<string, string | undefined> = labels({
  audio: ['Sound', 'Son'],
  video: ['Video', 'Vidéo'],
  image: ['Pictures', 'Images'],
  text: ['Text', 'Texte'],
  application: ['PDF and other', 'PDF et autres'],
});
