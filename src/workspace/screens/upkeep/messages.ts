import { messages } from '../../messages/language';

export const t = messages({
  title: ['Backups and checks', 'Sauvegardes et vérifications'],
  derivatives: ['Copies for listening and viewing', 'Copies de consultation'],
  derivativesHelp: [
    'Thumbnails, listening copies, waveforms and searchable text are made from each file by themselves. Originals are never changed.',
    'Vignettes, copies d’écoute, formes d’onde et texte interrogeable sont tirés de chaque fichier automatiquement. Les originaux ne sont jamais modifiés.',
  ],
  needsFfmpeg: [
    'Recordings without a listening copy or a waveform: {count}. Install the program ffmpeg on the server, and they will be made.',
    'Enregistrements sans copie d’écoute ni forme d’onde : {count}. Installez le programme ffmpeg sur le serveur, et elles seront produites.',
  ],
  waiting: ['Files that are waiting: {count}.', 'Fichiers en attente : {count}.'],
  rebuildDerivatives: ['Make all copies again', 'Refaire toutes les copies'],
  backups: ['Backups', 'Sauvegardes'],
  backupHelp: [
    'A backup is one file with every record and stored file. Download it, and keep it on another disk.',
    'Une sauvegarde est un fichier unique, avec toutes les notices et tous les fichiers. Téléchargez-la et gardez-la sur un autre disque.',
  ],
  lastBackup: ['The last backup was made on {time}.', 'La dernière sauvegarde date du {time}.'],
  noBackup: ['No backup is known to have been made.', 'Aucune sauvegarde n’est connue.'],
  makeBackup: ['Make a backup', 'Faire une sauvegarde'],
  download: ['Download ({size})', 'Télécharger ({size})'],
  keptUntil: ['Kept here until {time}', 'Conservée ici jusqu’au {time}'],
  checks: ['Checks of the files', 'Vérification des fichiers'],
  checkHelp: [
    'A check reads every file, and compares it with the checksum that it had when it was deposited.',
    'La vérification lit chaque fichier et le compare à l’empreinte qu’il avait à son dépôt.',
  ],
  lastCheck: ['The last check was on {time}.', 'La dernière vérification date du {time}.'],
  noCheck: ['No file has been checked yet.', 'Aucun fichier n’a encore été vérifié.'],
  unchecked: [
    '{unchecked, number} of {count, plural, one {# file} other {# files}} never checked.',
    '{unchecked, number} sur {count, plural, one {# fichier} other {# fichiers}} sans vérification.',
  ],
  noDamage: ['No damaged file is known.', 'Aucun fichier abîmé n’est connu.'],
  repairHelp: [
    'To repair a file, deposit an intact copy of it on its item again.',
    'Pour réparer un fichier, déposez-en de nouveau une copie intacte sur sa pièce.',
  ],
  lastIntact: ['last intact on {time}', 'intact pour la dernière fois le {time}'],
  verify: ['Check files and records', 'Vérifier fichiers et notices'],
  indexes: ['Indexes', 'Index'],
  reindexHelp: [
    'Rebuild the indexes only if a search gives wrong results.',
    'Ne reconstruisez les index que si une recherche donne de faux résultats.',
  ],
  reindex: ['Rebuild the indexes', 'Reconstruire les index'],
});
