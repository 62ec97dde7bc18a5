import { labels, messages } from '../../messages/language';
import type { Schema } from '../../schema/graphql';

export const t = messages({
  title: ['Edit many records', 'Modifier plusieurs notices'],
  ticked: [
    '{count, plural, one {The record that you selected} other {The # records that you selected}}',
    '{count, plural, one {La notice sélectionnée} other {Les # notices sélectionnées}}',
  ],
  allUnder: ['{code} and every unit under it.', '{code} et toutes les unités qui en dépendent.'],
  newParent: ['New parent', 'Nouveau parent'],
  allFound: [
    'Every edition and archival unit that the search finds',
    'Toutes les éditions et unités d’archives que trouve la recherche',
  ],
  back: ['Back to the search', 'Retour à la recherche'],
  changes: ['Changes', 'Modifications'],
  change: ['Change {number}', 'Modification {number}'],
  action: ['What to do', 'Action'],
  field: ['Field', 'Champ'],
  value: ['New value', 'Nouvelle valeur'],
  find: ['Replace this', 'Remplacer ceci'],
  replacement: ['With this', 'Par ceci'],
  ignoreCase: ['In any letter case', 'Sans tenir compte de la casse'],
  term: ['Term', 'Terme'],
  anyRole: ['Leave it empty for every role.', 'Laissez vide pour toutes les fonctions.'],
  withDescendants: [
    'With their copies and all else under them',
    'Avec leurs exemplaires et tout ce qui en dépend',
  ],
  level: ['On the work, the text or the edition', 'Sur l’œuvre, le texte ou l’édition'],
  addChange: ['Add another change', 'Ajouter une modification'],
  removeChange: ['Remove change {number}', 'Retirer la modification {number}'],
  apply: ['Apply the changes', 'Appliquer les modifications'],
  preview: ['Preview', 'Aperçu'],
  noPreview: [
    'Choose a change, and you will see here what it does.',
    'Choisissez une modification : son effet s’affichera ici.',
  ],
  wouldChange: [
    '{changed, number} of {count, plural, one {# record} other {# records}} would change. You can undo it afterwards.',
    '{changed, plural, one {# notice} other {# notices}} sur {count, number} à modifier. Vous pourrez le défaire ensuite.',
  ],
  wouldChangeOfFirst: [
    '{count, number} records are selected. Of the first {examined, number}, {changed, number} would change. You can undo it afterwards.',
    '{count, number} notices sont sélectionnées. Sur les {examined, number} premières, {changed, number} à modifier. Vous pourrez le défaire ensuite.',
  ],
});

export const actions = labels({
  set: ['Set a field', 'Remplir un champ'],
  clear: ['Clear a field', 'Vider un champ'],
  replace: ['Replace text in a field', 'Remplacer du texte dans un champ'],
  visibility: ['Hide or show', 'Masquer ou rendre public'],
  addTag: ['Add a tag', 'Ajouter un mot-clé'],
  removeTag: ['Remove a tag', 'Retirer un mot-clé'],
  addSubject: ['Add a subject', 'Ajouter un sujet'],
  removeSubject: ['Remove a subject', 'Retirer un sujet'],
  addGenre: ['Add a genre', 'Ajouter un genre'],
  removeGenre: ['Remove a genre', 'Retirer un genre'],
  addSeries: ['Add to a series', 'Ajouter à une série'],
  removeSeries: ['Take out of a series', 'Retirer d’une série'],
  addContributor: ['Add a contributor', 'Ajouter un contributeur'],
  removeContributor: ['Remove a contributor', 'Retirer un contributeur'],
  move: ['Move to another place in the archive', 'Déplacer dans les archives'],
  delete: ['Move to the bin', 'Mettre à la corbeille'],
});

export const levels = labels<Schema<'BookLevel'> | 'USUAL'>({
  USUAL: ['Chosen automatically', 'Choisi automatiquement'],
  MANIFESTATION: ['The edition', 'L’édition'],
  EXPRESSION: ['The text', 'Le texte'],
  WORK: ['The work', 'L’œuvre'],
});

export const outcomes = labels<Schema<'BulkOutcome'>>({
  CHANGED: ['changes', 'modifiée'],
  UNCHANGED: ['stays as it is', 'inchangée'],
  SKIPPED: ['skipped', 'ignorée'],
});
