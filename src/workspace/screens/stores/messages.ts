import { messages } from '../../messages/language';

export const t = messages({
  title: ['Stores, folders and devices', 'Stockage, dossiers et appareils'],
  stores: ['Stores', 'Espaces de stockage'],
  storesHelp: [
    'A store is a place on the server, or a bucket, that holds the files.',
    'Un espace de stockage est un emplacement du serveur, ou un compartiment S3, qui contient les fichiers.',
  ],
  addStore: ['Add a store', 'Ajouter un espace'],
  isDefault: ['takes new files', 'reçoit les nouveaux fichiers'],
  builtIn: ['In the data directory', 'Dans le dossier des données'],
  fileCount: [
    '{count, plural, one {# file} other {# files}}',
    '{count, plural, one {# fichier} other {# fichiers}}',
  ],
  devices: ['Devices', 'Appareils'],
  devicesHelp: [
    'An e-reader or a disk that has copies of some files. Say so on the tab Storage of each file.',
    'Une liseuse ou un disque qui porte des copies de certains fichiers. Indiquez-le dans l’onglet Stockage de chaque fichier.',
  ],
  addDevice: ['Add a device', 'Ajouter un appareil'],
  folders: ['Folders', 'Dossiers'],
  noFolders: ['It has no folders.', 'Il ne contient aucun dossier.'],
  files: ['Files', 'Fichiers'],
  noFiles: ['It has no files.', 'Il ne contient aucun fichier.'],
  owners: ['Records whose new files go here', 'Notices dont les nouveaux fichiers vont ici'],
  foldersHelp: [
    'New files go to the first of these folders.',
    'Les nouveaux fichiers vont dans le premier de ces dossiers.',
  ],
  folder: ['Folder', 'Dossier'],
  device: ['Device', 'Appareil'],
  link: ['Link it', 'Le lier'],
  unlink: ['Remove {name}', 'Retirer {name}'],
  unlinked: ['The link to “{name}” was removed.', 'Le lien vers « {name} » a été retiré.'],
  moveUp: ['Move up', 'Monter'],
  moveUpOne: ['Move up {name}', 'Monter {name}'],
  where: ['Where it is stored', 'Son emplacement'],
  move: ['Move…', 'Déplacer…'],
  moveTitle: ['Move the file', 'Déplacer le fichier'],
  moveHelp: [
    'In another store, the copy is checked before the original is removed. The file keeps its address.',
    'Vers un autre espace, la copie est vérifiée avant le retrait de l’original. Le fichier garde son adresse.',
  ],
  moveIt: ['Move it', 'Déplacer'],
  copies: ['Copies on devices', 'Copies sur des appareils'],
  checksum: ['Checksum (SHA-256)', 'Empreinte (SHA-256)'],
  neverChecked: [
    'It has not been checked since it was deposited.',
    'Il n’a pas été vérifié depuis son dépôt.',
  ],
  checked: ['{condition} at the check of {time}.', '{condition} à la vérification du {time}.'],
});
