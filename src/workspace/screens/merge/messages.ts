import { messages } from '../../messages/language';

export const t = messages({
  title: ['Merge two records', 'Fusionner deux notices'],
  pickTitle: ['Merge “{label}”', 'Fusionner « {label} »'],
  other: ['With this record', 'Avec cette notice'],
  compare: ['Compare the two', 'Comparer les deux'],
  seeDuplicates: ['See its likely duplicates', 'Voir ses doublons probables'],
  missing: [
    'A record is missing. It may have been deleted.',
    'Une notice est introuvable. Elle a peut-être été supprimée.',
  ],
  noRecord: ['There is nothing to merge or split', 'Rien à fusionner ni à scinder'],
  notMergeable: [
    'Only works, texts, editions, people, organisations and series can be merged or split. Open one, and choose from its actions.',
    'Seuls les œuvres, textes, éditions, personnes, collectivités et séries se fusionnent ou se scindent. Ouvrez-en une notice et choisissez parmi ses actions.',
  ],
  same: ['These two are one record already.', 'Ces deux notices n’en font déjà qu’une.'],
  comparison: ['The two records, side by side', 'Les deux notices, côte à côte'],
  remains: ['Remains', 'Conservée'],
  keep: ['Keep this one instead', 'Conserver plutôt celle-ci'],
  help: [
    'The record that remains gains the other’s links and whatever it lacks. Where both have a value, choose one.',
    'La notice conservée reçoit les liens de l’autre et ce qui lui manque. Là où les deux ont une valeur, choisissez.',
  ],
  merge: ['Merge', 'Fusionner'],
  different: ['They are different', 'Elles sont distinctes'],
  skip: ['Skip', 'Passer'],
  merged: ['“{label}” was merged into “{survivor}”.', '« {label} » a été fusionné dans « {survivor} ».'],
  markedDifferent: [
    '“{label}” and “{other}” are marked as different.',
    '« {label} » et « {other} » sont déclarés distincts.',
  ],
  editions: ['Editions', 'Éditions'],
  copies: ['Copies', 'Exemplaires'],
  creditedOn: ['Credited on', 'Contributions'],
  members: ['In this series', 'Dans cette série'],
  more: ['and {count, number} more', 'et {count, number} de plus'],
  splitTitle: ['Split “{label}” in two', 'Scinder « {label} » en deux'],
  splitHelp: [
    'The new record gets the main fields of this one, but not its identifiers, tags or series. Tick what moves to it. The rest stays here.',
    'La nouvelle notice reçoit les champs principaux de celle-ci, sans ses identifiants, mots-clés ni séries. Cochez ce qui doit y passer. Le reste demeure ici.',
  ],
  splitTextHelp: [
    'To give an edition a work of its own, split its text here, and then split the work.',
    'Pour donner à une édition sa propre œuvre, scindez son texte ici, puis scindez l’œuvre.',
  ],
  whatMoves: ['What moves to the new record', 'Ce qui passe à la nouvelle notice'],
  nothingToMove: [
    'Nothing is under this record or linked to it, so there is nothing to split.',
    'Rien ne dépend de cette notice ni ne lui est lié : il n’y a rien à scinder.',
  ],
  newTitle: ['Title of the new record', 'Titre de la nouvelle notice'],
  newName: ['Name of the new record', 'Nom de la nouvelle notice'],
  sameIfBlank: ['Leave it empty to keep the same.', 'Laissez vide pour garder le même.'],
  tickSome: ['Tick what moves to the new record.', 'Cochez ce qui passe à la nouvelle notice.'],
  split: ['Split', 'Scinder'],
  wasSplit: [
    'This is the new record, split from “{label}”.',
    'Voici la nouvelle notice, issue de « {label} ».',
  ],
});
