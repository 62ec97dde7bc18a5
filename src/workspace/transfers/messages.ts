import { labels, messages } from '../messages/language';

export const t = messages({
  title: ['Files being sent', 'Envoi des fichiers'],
  progress: [
    '{done, number} of {count, plural, one {# file} other {# files}} stored, {sent} of {size}. You can go on working, but keep this tab open.',
    '{done, number} sur {count, plural, one {# fichier enregistré} other {# fichiers enregistrés}}, {sent} sur {size}. Vous pouvez continuer à travailler, mais gardez cet onglet ouvert.',
  ],
  allStored: [
    '{count, plural, one {The file is stored, and its checksum matches.} other {All # files are stored, and their checksums match.}}',
    '{count, plural, one {Le fichier est enregistré, et son empreinte est vérifiée.} other {Les # fichiers sont enregistrés, et leurs empreintes sont vérifiées.}}',
  ],
  notStored: [
    '{count, plural, one {# file is} other {# files are}} not stored yet.',
    '{count, plural, one {# fichier n’est pas encore enregistré} other {# fichiers ne sont pas encore enregistrés}}.',
  ],
  chooseAgain: [
    'Drop the same files or folder here. Each goes on from where it stopped.',
    'Déposez ici les mêmes fichiers ou le même dossier. Chacun reprend où il s’était arrêté.',
  ],
  noneMatches: [
    'None of these has the name and the size of a file that is waiting.',
    'Aucun de ces fichiers n’a le nom et la taille d’un fichier en attente.',
  ],
  checking: ['Checking', 'Vérification'],
  part: ['{sent} of {size}', '{sent} sur {size}'],
  all: ['All files', 'Tous les fichiers'],
  stop: ['Stop sending', 'Arrêter l’envoi'],
  giveUp: ['Leave them unsent', 'Renoncer à les envoyer'],
});

export const statuses = labels({
  waiting: ['Waiting', 'En attente'],
  sending: ['Sending', 'Envoi'],
  reconnecting: ['No connection. Trying again…', 'Pas de connexion. Nouvel essai…'],
  stored: ['Stored', 'Enregistré'],
  unchanged: ['Was there already', 'Déjà présent'],
  failed: ['Refused', 'Refusé'],
  interrupted: ['Interrupted', 'Interrompu'],
});
