import { labels, messages } from '../messages/language';
import type { Schema } from '../schema/graphql';

export const t = messages({
  stopped: ['The job was stopped, and changed nothing.', 'La tâche a été arrêtée sans rien modifier.'],
  spared: [
    '{count, plural, one {# record was} other {# records were}} left wholly or partly as before, because of later changes.',
    '{count, plural, one {# notice est restée} other {# notices sont restées}} en l’état, en tout ou en partie, à cause de modifications plus récentes.',
  ],
  seeReport: ['See the report', 'Voir le rapport'],
  trial: ['trial', 'essai'],
  undone: ['undone', 'défait'],
  progress: ['{done, number} of {total, number}', '{done, number} sur {total, number}'],
  exportTitle: ['Export', 'Exporter'],
  format: ['Format', 'Format'],
  formatHint: [
    'A spreadsheet can be corrected and imported again.',
    'Un tableur peut être corrigé, puis réimporté.',
  ],
  includeHidden: ['Include hidden records', 'Inclure les notices masquées'],
  export: ['Export', 'Exporter'],
  enrichTitle: ['Fill gaps from Google Books', 'Compléter avec Google Livres'],
  enrichHelp: [
    'This sends the titles, authors and ISBNs of public books to Google, and fills in page counts, age ratings and ISBNs where they are empty.',
    'Les titres, auteurs et ISBN des livres publics sont envoyés à Google, pour remplir les nombres de pages, classifications par âge et ISBN manquants.',
  ],
  limit: ['The most books to look up', 'Nombre maximal de livres à chercher'],
  dryRun: ['Only show what would be filled in', 'Montrer seulement ce qui serait rempli'],
  enrich: ['Look them up', 'Chercher'],
});

export const statuses = labels<Schema<'JobStatus'>>({
  QUEUED: ['Waiting', 'En attente'],
  RUNNING: ['Running', 'En cours'],
  DONE: ['Done', 'Terminée'],
  FAILED: ['Failed', 'Échec'],
  CANCELLED: ['Stopped', 'Arrêtée'],
});

export const jobTypes = labels<Schema<'JobType'>>({
  IMPORT: ['Import', 'Import'],
  SHEET_EDIT: ['Corrections from a spreadsheet', 'Corrections d’un tableur'],
  BULK_EDIT: ['Bulk edit', 'Modification par lot'],
  UNDO: ['Undoing', 'Annulation'],
  EXPORT: ['Export', 'Export'],
  ENRICH: ['Look-up in Google Books', 'Recherche dans Google Livres'],
  BACKUP: ['Backup', 'Sauvegarde'],
  VERIFY: ['Check of files and records', 'Vérification des fichiers et notices'],
  REINDEX: ['Rebuild of the indexes', 'Reconstruction des index'],
});

export const exportFormats = labels({
  xlsx: ['Spreadsheet (XLSX)', 'Tableur (XLSX)'],
  csv: ['Spreadsheet (CSV)', 'Tableur (CSV)'],
  marcxml: ['MARCXML', 'MARCXML'],
  biblatex: ['BibLaTeX', 'BibLaTeX'],
  ris: ['RIS', 'RIS'],
  'csl-json': ['CSL-JSON', 'CSL-JSON'],
  'oai-dc': ['Dublin Core', 'Dublin Core'],
  ead: ['EAD (archival units)', 'EAD (unités d’archives)'],
  jsonl: ['JSON Lines', 'JSON Lines'],
});
