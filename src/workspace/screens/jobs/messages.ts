import { labels, messages } from '../../messages/language';
import type { Schema } from '../../schema/graphql';

export const t = messages({
  title: ['Jobs', 'Tâches'],
  help: [
    'Long work goes on when you close this page. A job is listed for 30 days.',
    'Les longs travaux continuent quand vous fermez cette page. Une tâche reste listée 30 jours.',
  ],
  type: ['Kind of job', 'Type de tâche'],
  anyType: ['All kinds of job', 'Tous les types de tâche'],
  status: ['Status', 'État'],
  anyStatus: ['Any status', 'Tous les états'],
  none: [
    'There is no such job. Imports, exports, bulk edits and backups are listed here.',
    'Aucune tâche de ce genre. Les imports, exports, modifications par lot et sauvegardes figurent ici.',
  ],
  exportAll: ['Export the catalogue…', 'Exporter le catalogue…'],
  enrichAll: ['Fill gaps from Google Books…', 'Compléter avec Google Livres…'],
  enrichRest: ['Go on with the other books…', 'Continuer avec les autres livres…'],
  missing: ['There is no such job', 'Cette tâche n’existe pas'],
  goesOn: ['It goes on if you close this page.', 'Elle continue si vous fermez cette page.'],
  stop: ['Stop', 'Arrêter'],
  wasStopped: ['This job was stopped.', 'Cette tâche a été arrêtée.'],
  undo: ['Undo all of it', 'Tout défaire'],
  seeChanges: ['See what changed', 'Voir les modifications'],
  seeDuplicates: ['Look for duplicates', 'Chercher les doublons'],
  download: ['Download {name} ({size})', 'Télécharger {name} ({size})'],
  keptUntil: ['The server keeps it until {time}.', 'Le serveur le conserve jusqu’au {time}.'],
  nothingStored: [
    'This trial stored nothing. Look through what would happen, and then go on.',
    'Cet essai n’a rien enregistré. Parcourez ce qui va se passer, puis continuez.',
  ],
  nothingToStore: ['These files would change nothing.', 'Ces fichiers ne changeraient rien.'],
  commitImport: ['Import', 'Importer'],
  commitSheet: ['Apply the corrections', 'Appliquer les corrections'],
  changeFiles: ['Change files or options', 'Changer de fichiers ou d’options'],
  problems: [
    '{count, plural, one {# problem or remark} other {# problems and remarks}}',
    '{count, plural, one {# problème ou remarque} other {# problèmes et remarques}}',
  ],
  error: ['error', 'erreur'],
  noFaults: ['No fault was found.', 'Aucun défaut n’a été trouvé.'],
  hiddenCount: [
    'Hidden from the public: {records, plural, one {# record} other {# records}} and {copies, plural, one {# copy} other {# copies}}.',
    'Masqués au public : {records, plural, one {# notice} other {# notices}} et {copies, plural, one {# exemplaire} other {# exemplaires}}.',
  ],
  forRecords: [
    '{reason} ({count, plural, one {# record} other {# records}})',
    '{reason} ({count, plural, one {# notice} other {# notices}})',
  ],
  whichRecords: ['Show {count, number} of them', 'En afficher {count, number}'],
  review: ['Record by record', 'Notice par notice'],
  all: ['All', 'Toutes'],
  withProblems: ['With remarks', 'Avec remarques'],
  noEntries: ['No record is in this group.', 'Aucune notice dans ce groupe.'],
  details: ['Details', 'Détails'],
  matchedTo: ['In the catalogue as', 'Au catalogue sous'],
  kept: [
    'An editor has changed these, so they stay as under “Before”:',
    'Un catalogueur a modifié ces champs : ils restent comme sous « Avant ».',
  ],
});

/** By the names that the reports have for them, in the order in which they are shown. */
export const counts = labels({
  read: ['Read', 'Lues'],
  selected: ['Selected', 'Sélectionnées'],
  lookedUp: ['Looked up', 'Cherchés'],
  created: ['New', 'Nouvelles'],
  updated: ['Changed', 'Modifiées'],
  changed: ['Changed', 'Modifiées'],
  enriched: ['Filled in', 'Complétés'],
  exported: ['Exported', 'Exportées'],
  unchanged: ['Unchanged', 'Inchangées'],
  notFound: ['Not found', 'Introuvables'],
  ambiguous: ['Unclear', 'Ambigus'],
  failed: ['Failed', 'En échec'],
  skipped: ['Skipped', 'Ignorées'],
  deleted: ['Moved to the bin', 'Mises à la corbeille'],
  reverted: ['Put back', 'Rétablies'],
  spared: ['Left as they are', 'Laissées en l’état'],
  records: ['Records', 'Notices'],
  files: ['Files', 'Fichiers'],
  indexedFiles: ['Files kept elsewhere, and not included', 'Fichiers conservés ailleurs, non inclus'],
  checked: ['Files checked', 'Fichiers vérifiés'],
});

export const outcomes = labels<Schema<'ReviewOutcome'>>({
  CREATED: ['New', 'Nouvelle'],
  UPDATED: ['Changed', 'Modifiée'],
  UNCHANGED: ['Unchanged', 'Inchangée'],
  FAILED: ['Failed', 'En échec'],
});

export const matchStatuses = labels<Schema<'MatchStatus'>>({
  EXISTING: ['in the catalogue', 'au catalogue'],
  FROM_THIS_RUN: ['from this import', 'de cet import'],
  NEW: ['new', 'nouveau'],
});

export const sparingReasons = labels<Schema<'SparingReason'>>({
  EDITED: ['Someone has changed it since.', 'Elle a été modifiée depuis.'],
  IMPORTED_AGAIN: ['A later import has changed it.', 'Un import plus récent l’a modifiée.'],
  IN_USE: ['Another record needs it.', 'Une autre notice en dépend.'],
});
