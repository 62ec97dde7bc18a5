import { messages } from '../../messages/language';

export const t = messages({
  version: ['Version {version}', 'Version {version}'],
  current: ['current', 'actuelle'],
  undone: ['undone', 'défait'],
  undoneAt: ['This was undone on {time}.', 'Cela a été défait le {time}.'],
  revert: ['Go back to this version', 'Revenir à cette version'],
  reverted: [
    'The record is as it was in version {version}.',
    'La notice est revenue à sa version {version}.',
  ],
  noRevisions: [
    'No change to this record is recorded.',
    'Aucune modification de cette notice n’est enregistrée.',
  ],
  firstValues: ['What it had at first', 'Son contenu initial'],
  merged: ['Merged into another record', 'Fusion dans une autre notice'],
  unmerged: ['Unmerged', 'Fusion défaite'],
  mergedRecords: ['Merged into this record', 'Notices fusionnées dans celle-ci'],
  importedFrom: ['Imported from', 'Origine de l’import'],
  sourceKey: ['entry {key}', 'entrée {key}'],
  joinReason: ['Why it is in this work:', 'Raison du rattachement à cette œuvre :'],
  sourceContent: ['The entry as it was in the file', 'L’entrée telle qu’elle était dans le fichier'],
  changes: ['Recent changes', 'Modifications récentes'],
  who: ['Made by', 'Auteur'],
  everyone: ['By anyone', 'De tout le monde'],
  mine: ['By me', 'De moi'],
  origin: ['Kind of change', 'Nature de la modification'],
  anyOrigin: ['All kinds of change', 'Toutes les modifications'],
  noChanges: [
    'No such change has been made. Every edit and import is listed here.',
    'Aucune modification de ce genre. Chaque saisie et chaque import figure ici.',
  ],
  allPurged: ['Its records have been purged.', 'Ses notices ont été purgées.'],
  noSuchChange: ['There is no such change', 'Cette modification n’existe pas'],
  undoAll: ['Undo this change', 'Défaire cette modification'],
  undoHelp: ['Undoing keeps whatever has been changed since.', 'Ce qui a été modifié depuis sera conservé.'],
  notUndoable: [
    'This cannot be undone in one step. Unmerge a merged record, or go back to a version in a record’s history.',
    'Cela ne se défait pas d’un coup. Défusionnez la notice fusionnée, ou revenez à une version dans l’historique d’une notice.',
  ],
});
