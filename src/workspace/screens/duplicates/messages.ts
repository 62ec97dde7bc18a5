import { labels, messages } from '../../messages/language';
import type { Schema } from '../../schema/graphql';

export const t = messages({
  title: ['Duplicates', 'Doublons'],
  pairCount: [
    '{count, plural, =1001 {More than 1,000 pairs} one {# pair} other {# pairs}} to settle',
    '{count, plural, =1001 {Plus de 1 000 paires} one {# paire} other {# paires}} à examiner',
  ],
  kinds: ['Kinds of record', 'Types de notice'],
  all: ['All', 'Tout'],
  onlyOf: ['Only the pairs with', 'Seulement les paires avec'],
  showAll: ['Show all pairs', 'Voir toutes les paires'],
  none: [
    'No likely duplicates. Pairs show up here as records are added or imported.',
    'Aucun doublon probable. Les paires apparaissent ici au fil des ajouts et des imports.',
  ],
  catchingUp: [
    'The latest changes are still being compared, so more pairs may come.',
    'Les dernières modifications sont en cours de comparaison : d’autres paires peuvent apparaître.',
  ],
  markedDifferent: ['Marked as different from', 'Déclaré distinct de'],
  unmark: ['Remove the mark', 'Retirer la mention'],
  unmarked: ['“{label}” is no longer marked as different.', '« {label} » n’est plus déclaré distinct.'],
});

export const candidateKinds = labels<Schema<'DuplicateCandidateKind'>>({
  WORK: ['Works', 'Œuvres'],
  MANIFESTATION: ['Editions', 'Éditions'],
  AGENT: ['People and organisations', 'Personnes et collectivités'],
});
