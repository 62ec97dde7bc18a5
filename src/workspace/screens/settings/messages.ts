import { labels, messages } from '../../messages/language';
import type { Schema } from '../../schema/graphql';

export const t = messages({
  title: ['Settings', 'Réglages'],
  catalogue: ['The catalogue', 'Le catalogue'],
  catalogueName: ['Name', 'Nom'],
  catalogueNameHint: [
    'Its public pages and feeds have this title.',
    'C’est le titre de ses pages publiques et de ses flux.',
  ],
  saved: ['Saved.', 'Enregistré.'],
  introduction: ['Introduction', 'Présentation'],
  introductionHint: ['It stands on the public home page.', 'Elle figure sur la page d’accueil publique.'],
  contact: ['Contact', 'Contact'],
  contactHint: [
    'An address, opening hours or the like, at the foot of every public page.',
    'Une adresse ou des horaires, au pied de chaque page publique.',
  ],
  dropLogo: ['Drop a logo here, of at most 500 KB.', 'Déposez ici un logo de 500 Ko au plus.'],
  removeLogo: ['Remove the logo', 'Retirer le logo'],
  sources: ['Catalogues to look up ISBNs in', 'Catalogues où chercher les ISBN'],
  sourcesHelp: [
    'Only those that you tick are asked, and they are sent only the ISBN.',
    'Seuls les catalogues cochés sont interrogés, et ils ne reçoivent que l’ISBN.',
  ],
  addSource: ['Add a catalogue', 'Ajouter un catalogue'],
  editSource: ['Edit {name}', 'Modifier {name}'],
  removeSource: ['Remove {name}', 'Retirer {name}'],
  removed: ['“{name}” was removed.', '« {name} » a été retiré.'],
  protocol: ['Protocol', 'Protocole'],
  url: ['Address', 'Adresse'],
  sruVersion: ['Version of SRU', 'Version de SRU'],
  recordSchema: ['Its name for MARCXML', 'Son nom pour MARCXML'],
  isbnIndex: ['Index of ISBNs', 'Index des ISBN'],
  isbnRelation: ['Relation', 'Relation'],
  timeoutSeconds: ['Seconds to wait', 'Attente, en secondes'],
  byDefault: ['By default {value}', 'Par défaut {value}'],
});

export const protocols = labels<Schema<'LookupProtocol'>>({
  SRU: ['SRU', 'SRU'],
  GOOGLE_BOOKS: ['Google Books', 'Google Livres'],
});
