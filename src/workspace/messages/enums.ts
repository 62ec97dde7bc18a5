// The values of the schema's enums in plain words, in the order in which a list offers them.
import type { Schema } from '../schema/graphql';
import { labels } from './language';

export const entryTypes = labels<Schema<'EntryType'>>({
  BOOK: ['Book', 'Livre'],
  ARTICLE: ['Article', 'Article'],
  COLLECTION: ['Edited collection', 'Ouvrage collectif'],
  INCOLLECTION: ['Part of a collection', 'Contribution à un ouvrage collectif'],
  INBOOK: ['Part of a book', 'Partie d’un livre'],
  THESIS: ['Thesis', 'Thèse ou mémoire'],
  UNPUBLISHED: ['Manuscript', 'Manuscrit'],
  PERIODICAL: ['Periodical', 'Périodique'],
  PROCEEDINGS: ['Proceedings', 'Actes de colloque'],
  INPROCEEDINGS: ['Conference paper', 'Communication'],
  REPORT: ['Report', 'Rapport'],
  BOOKLET: ['Booklet', 'Brochure'],
  MUSIC: ['Music', 'Musique'],
  AUDIO: ['Sound recording', 'Enregistrement sonore'],
  VIDEO: ['Video', 'Vidéo'],
  MOVIE: ['Film', 'Film'],
  ONLINE: ['Online resource', 'Ressource en ligne'],
  REFERENCE: ['Reference work', 'Ouvrage de référence'],
  INREFERENCE: ['Entry in a reference work', 'Article d’un ouvrage de référence'],
  BOOKINBOOK: ['Book within a book', 'Livre dans un livre'],
  MVBOOK: ['Book in several volumes', 'Livre en plusieurs volumes'],
  MVCOLLECTION: ['Collection in several volumes', 'Ouvrage collectif en plusieurs volumes'],
  MVPROCEEDINGS: ['Proceedings in several volumes', 'Actes en plusieurs volumes'],
  MVREFERENCE: ['Reference work in several volumes', 'Ouvrage de référence en plusieurs volumes'],
  SUPPBOOK: ['Supplement to a book', 'Supplément à un livre'],
  SUPPCOLLECTION: ['Supplement to a collection', 'Supplément à un ouvrage collectif'],
  SUPPPERIODICAL: ['Supplement to a periodical', 'Supplément à un périodique'],
  ARTWORK: ['Artwork', 'Œuvre d’art'],
  COMMENTARY: ['Legal commentary', 'Commentaire juridique'],
  DATASET: ['Data set', 'Jeu de données'],
  IMAGE: ['Image', 'Image'],
  JURISDICTION: ['Court decision', 'Décision de justice'],
  LEGAL: ['Legal document', 'Document juridique'],
  LEGISLATION: ['Legislation', 'Texte de loi'],
  LETTER: ['Letter', 'Lettre'],
  MANUAL: ['Manual', 'Manuel'],
  PATENT: ['Patent', 'Brevet'],
  PERFORMANCE: ['Performance', 'Spectacle'],
  REVIEW: ['Review', 'Compte rendu'],
  SET: ['Set of references', 'Ensemble de références'],
  SOFTWARE: ['Software', 'Logiciel'],
  STANDARD: ['Standard', 'Norme'],
  MISC: ['Other publication', 'Autre publication'],
});

export const workForms = labels<Schema<'WorkForm'>>({
  UNKNOWN: ['Not stated', 'Non précisée'],
  NOVEL: ['Novel', 'Roman'],
  NOVELLA: ['Novella', 'Court roman'],
  SHORT_STORY: ['Short story', 'Nouvelle'],
  SHORT_SHORT: ['Short-short story', 'Micronouvelle'],
  POEM: ['Poem', 'Poème'],
  PLAY: ['Play', 'Pièce de théâtre'],
  ESSAY: ['Essay', 'Essai'],
  ARTICLE: ['Article', 'Article'],
  ANTHOLOGY: ['Anthology', 'Anthologie'],
  COLLECTION: ['Collection', 'Recueil'],
  OMNIBUS: ['Omnibus', 'Omnibus'],
  FIX_UP: ['Fix-up', 'Roman à nouvelles'],
  BIOGRAPHY: ['Biography', 'Biographie'],
  BIBLIOGRAPHY: ['Bibliography', 'Bibliographie'],
  HANDBOOK: ['Handbook', 'Manuel'],
  COMIC: ['Comic', 'Bande dessinée'],
  GAMEBOOK: ['Gamebook', 'Livre-jeu'],
  LETTER: ['Letter', 'Lettre'],
  MAGAZINE_ISSUE: ['Magazine issue', 'Numéro de revue'],
  SECTION: ['Section', 'Rubrique'],
  PREFACE: ['Preface', 'Préface'],
  AFTERWORD: ['Afterword', 'Postface'],
  MUSIC: ['Music', 'Musique'],
  SONG: ['Song', 'Chanson'],
  RADIO_PLAY: ['Radio play', 'Pièce radiophonique'],
  SCREENPLAY: ['Screenplay', 'Scénario'],
  OTHER: ['Other', 'Autre'],
});

export const visibilities = labels<Schema<'Visibility'>>({
  PUBLIC: ['Public', 'Public'],
  HIDDEN: ['Hidden from the public', 'Masqué au public'],
});

export const qualities = labels<Schema<'Quality'>>({
  EMPTY: ['Empty', 'Vide'],
  DRAFT: ['Draft', 'Ébauche'],
  TO_REVIEW: ['To review', 'À relire'],
  FAIR: ['Usable, with gaps', 'Lacunaire'],
  ACCEPTABLE: ['Acceptable', 'Acceptable'],
  FINISHED: ['Finished', 'Terminée'],
  VALIDATED: ['Validated', 'Validée'],
});

export const audiences = labels<Schema<'Audience'>>({
  UNKNOWN: ['Not stated', 'Non précisé'],
  CHILDREN: ['Children', 'Enfants'],
  YOUNG_ADULT: ['Young adults', 'Adolescents'],
  ADULT: ['Adults', 'Adultes'],
  ADULTS_ONLY: ['Adults only', 'Réservé aux adultes'],
});

export const scopes = labels<Schema<'InScope'>>({
  UNKNOWN: ['Not stated', 'Non précisé'],
  YES: ['Yes', 'Oui'],
  PARTLY: ['Partly', 'En partie'],
  NO: ['No', 'Non'],
});

export const novelisationSources = labels<Schema<'NovelisationSource'>>({
  NOTHING: ['Not a novelisation', 'Pas une novélisation'],
  FILM: ['A film', 'Un film'],
  TELEVISION: ['A television programme', 'Une émission de télévision'],
  SCREENPLAY: ['A screenplay', 'Un scénario'],
  VIDEO_GAME: ['A video game', 'Un jeu vidéo'],
  TABLETOP_GAME: ['A tabletop game', 'Un jeu de société'],
  OTHER: ['Something else', 'Autre chose'],
});

export const dateBases = labels<Schema<'DateBasis'>>({
  TITLE_PAGE: ['Title page', 'Page de titre'],
  CENSORS_MARK: ['Censor’s mark', 'Visa de censure'],
  ESTIMATE: ['Estimate', 'Estimation'],
  OTHER: ['Other evidence', 'Autre source'],
});

export const agentTypes = labels<Schema<'AgentType'>>({
  PERSON: ['Person', 'Personne'],
  ORGANISATION: ['Organisation', 'Collectivité'],
});

export const nameKinds = labels<Schema<'NameKind'>>({
  PREFERRED: ['Preferred', 'Forme retenue'],
  VARIANT: ['Variant', 'Variante'],
  PSEUDONYM: ['Pen name', 'Pseudonyme'],
  ORIGINAL: ['Original', 'Forme originale'],
});

export const titleKinds = labels<Schema<'TitleKind'>>({
  ALTERNATIVE: ['Other title', 'Autre titre'],
  ORIGINAL: ['Original title', 'Titre original'],
  COVER: ['Cover title', 'Titre de couverture'],
});

export const languageKinds = labels<Schema<'LanguageKind'>>({
  ORIGINAL: ['Written in', 'Écrite en'],
  AVAILABLE_IN: ['Available in', 'Disponible en'],
  CONTAINED_IN: ['Has passages in', 'Contient des passages en'],
  ABOUT: ['About the language', 'Porte sur la langue'],
});

export const agentRelationTypes = labels<Schema<'AgentRelationType'>>({
  ASSOCIATE: ['Associate', 'Relation d’association'],
  FAMILY: ['Family', 'Famille'],
  SUPERIOR: ['Parent body', 'Organisme supérieur'],
  SUBORDINATE: ['Subordinate body', 'Organisme subordonné'],
  PREDECESSOR: ['Predecessor', 'Prédécesseur'],
  SUCCESSOR: ['Successor', 'Successeur'],
  OTHER_IDENTITY: ['Other identity', 'Autre identité'],
});

export const relationTypes = labels<Schema<'WorkRelationType'>>({
  PART_OF: ['Part of', 'Partie de'],
  ADAPTED_FROM: ['Adapted from', 'Adaptation de'],
  ABRIDGEMENT_OF: ['Abridgement of', 'Abrégé de'],
  SEQUEL_TO: ['Sequel to', 'Suite de'],
  ABOUT: ['About', 'À propos de'],
  DIFFERENT_FROM: ['Different from', 'Distincte de'],
});

export const variantKinds = labels<Schema<'VariantKind'>>({
  TITLE: ['Another title', 'Autre titre'],
  TRANSLATION: ['Another translation', 'Autre traduction'],
  SIGNATURE: ['Another signature', 'Autre signature'],
  EXCERPT: ['Excerpt', 'Extrait'],
  EPISODE: ['Episode', 'Épisode'],
});

export const seriesTypes = labels<Schema<'SeriesType'>>({
  SERIES: ['Series', 'Série'],
  PUBLISHERS_SERIES: ['Publisher’s series', 'Collection d’éditeur'],
  CYCLE: ['Cycle', 'Cycle'],
  SERIAL: ['Serial', 'Feuilleton'],
  UNIVERSE: ['Universe', 'Univers'],
  OTHER: ['Other', 'Autre'],
});

export const userRoles = labels<Schema<'UserRole'>>({
  READER: ['Reader', 'Lecteur'],
  CONTRIBUTOR: ['Contributor', 'Contributeur'],
  EDITOR: ['Editor', 'Catalogueur'],
  ADMIN: ['Admin', 'Administrateur'],
});

/** By the name of the record's GraphQL type. */
export const kinds = labels({
  Work: ['Work', 'Œuvre'],
  Expression: ['Text', 'Texte'],
  Manifestation: ['Edition', 'Édition'],
  Item: ['Copy or item', 'Exemplaire ou pièce'],
  Agent: ['Person or organisation', 'Personne ou collectivité'],
  Series: ['Series', 'Série'],
  Fonds: ['Fonds', 'Fonds'],
  Corpus: ['Corpus', 'Corpus'],
  Collection: ['Collection', 'Collection'],
  File: ['File', 'Fichier'],
  Folder: ['Folder', 'Dossier'],
  Store: ['Store', 'Espace de stockage'],
  Device: ['Device', 'Appareil'],
});

/** By MARC relator code. */
export const relators: Record<string, string> = labels({
  aut: ['Author', 'Auteur'],
  edt: ['Editor', 'Éditeur scientifique'],
  trl: ['Translator', 'Traducteur'],
  ill: ['Illustrator', 'Illustrateur'],
  pbl: ['Publisher', 'Éditeur'],
  prt: ['Printer', 'Imprimeur'],
  com: ['Compiler', 'Compilateur'],
  cwt: ['Commentator', 'Commentateur'],
  aui: ['Author of the introduction', 'Auteur de l’introduction'],
  wpr: ['Author of the preface', 'Préfacier'],
  aft: ['Author of the afterword', 'Postfacier'],
  abr: ['Abridger', 'Abréviateur'],
  adp: ['Adapter', 'Adaptateur'],
  ann: ['Annotator', 'Annotateur'],
  art: ['Artist', 'Artiste'],
  bsl: ['Bookseller', 'Libraire'],
  col: ['Collector', 'Collecteur'],
  clr: ['Colourist', 'Coloriste'],
  cmp: ['Composer', 'Compositeur'],
  cov: ['Cover designer', 'Auteur de la couverture'],
  cre: ['Creator', 'Créateur'],
  dnc: ['Dancer', 'Danseur'],
  drt: ['Director', 'Réalisateur'],
  egr: ['Engraver', 'Graveur'],
  fmo: ['Former owner', 'Ancien possesseur'],
  itr: ['Instrumentalist', 'Instrumentiste'],
  ive: ['Interviewee', 'Personne interviewée'],
  ivr: ['Interviewer', 'Intervieweur'],
  lbt: ['Librettist', 'Librettiste'],
  lyr: ['Lyricist', 'Parolier'],
  nrt: ['Narrator', 'Narrateur'],
  prf: ['Performer', 'Interprète'],
  pht: ['Photographer', 'Photographe'],
  pro: ['Producer', 'Producteur'],
  rcd: ['Recordist', 'Preneur de son'],
  sng: ['Singer', 'Chanteur'],
  spk: ['Speaker', 'Locuteur'],
  stl: ['Storyteller', 'Conteur'],
  trc: ['Transcriber', 'Transcripteur'],
  ctb: ['Contributor', 'Collaborateur'],
  oth: ['Other', 'Autre'],
});

export const archivalLevels = labels<Schema<'ArchivalLevel'>>({
  FONDS: ['Fonds', 'Fonds'],
  CORPUS: ['Corpus', 'Corpus'],
  COLLECTION: ['Collection', 'Collection'],
  ITEM: ['Item', 'Pièce'],
});

export const storeTypes = labels<Schema<'StoreType'>>({
  MANAGED: ['Pressmark writes to it', 'Pressmark y écrit'],
  INDEXED: ['Pressmark only reads it', 'Pressmark ne fait que le lire'],
});

export const fileConditions = labels<Schema<'FileCondition'>>({
  INTACT: ['Intact', 'Intact'],
  ALTERED: ['Altered', 'Altéré'],
  MISSING: ['Missing', 'Manquant'],
  UNREADABLE: ['Unreadable', 'Illisible'],
});
