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
  backup: ['Backup', 'Sauvegarde'],
  backupHelp: [
    'A backup is one file with every record and stored file. Download it, and keep it on another disk.',
    'Une sauvegarde est un fichier unique, avec toutes les notices et tous les fichiers. Téléchargez-la et gardez-la sur un autre disque.',
  ],
  makeBackup: ['Make a backup', 'Faire une sauvegarde'],
  earlierBackups: ['Earlier backups', 'Sauvegardes précédentes'],
  upkeep: ['Upkeep', 'Entretien'],
  upkeepHelp: [
    'A check reads every file, and tells you of any that is missing or damaged. Rebuild the indexes only if a search gives wrong results.',
    'La vérification lit chaque fichier et signale ceux qui manquent ou sont abîmés. Ne reconstruisez les index que si une recherche donne de faux résultats.',
  ],
  verify: ['Check files and records', 'Vérifier fichiers et notices'],
  reindex: ['Rebuild the indexes', 'Reconstruire les index'],
  sources: ['Catalogues to look up ISBNs in', 'Catalogues où chercher les ISBN'],
  sourcesHelp: [
    'Only those that you tick are asked, and they are sent only the ISBN.',
    'Seuls les catalogues cochés sont interrogés, et ils ne reçoivent que l’ISBN.',
  ],
  addSource: ['Add a catalogue', 'Ajouter un catalogue'],
  edit: ['Edit', 'Modifier'],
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
