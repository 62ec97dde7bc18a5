import { messages } from '../../messages/language';

export const t = messages({
  title: ['Sets for harvesters', 'Ensembles à moissonner'],
  help: [
    'A portal that harvests a set by OAI-PMH gets only the public records that its search finds, now and later. To make one, search in Find and press “Save as a set”.',
    'Un portail qui moissonne un ensemble par OAI-PMH ne reçoit que les notices publiques que trouve sa recherche, maintenant et plus tard. Pour en créer un, cherchez dans Rechercher, puis choisissez « Enregistrer comme ensemble ».',
  ],
  none: ['There are no saved sets yet.', 'Il n’y a pas encore d’ensemble enregistré.'],
  everything: ['All records', 'Toutes les notices'],
  save: ['Save as a set', 'Enregistrer comme ensemble'],
  saveTitle: ['Save as a set for harvesters', 'Enregistrer comme ensemble à moissonner'],
  saveHelp: [
    'The set holds the public editions and archival units that this search finds, now and later.',
    'L’ensemble contient les éditions et les unités d’archives publiques que trouve cette recherche, maintenant et plus tard.',
  ],
  spec: ['Short name', 'Nom court'],
  specHint: [
    'Harvesters ask for the set by this, such as folk-dance. A set that has it already is replaced.',
    'Les moissonneurs demandent l’ensemble sous ce nom, par exemple danse. Un ensemble qui le porte déjà est remplacé.',
  ],
  saved: ['Saved the set {name}', 'Ensemble {name} enregistré'],
  removeSet: ['Remove {name}', 'Retirer {name}'],
  removed: ['Removed the set {name}', 'Ensemble {name} retiré'],
});
