import { messages } from '../../messages/language';

export const t = messages({
  title: ['Item types', 'Types de pièces'],
  help: [
    'A secondary item accompanies another unit, as a translation does a recording. Its type gives its code a suffix, and says which files it takes.',
    'Une pièce secondaire accompagne une autre unité, comme une traduction un enregistrement. Son type donne un suffixe à son code, et fixe les fichiers qu’elle accepte.',
  ],
  add: ['Add a type', 'Ajouter un type'],
  edit: ['Edit {name}', 'Modifier {name}'],
  remove: ['Remove {name}', 'Retirer {name}'],
  removed: ['The type “{name}” was removed.', 'Le type « {name} » a été retiré.'],
  none: ['There is no item type.', 'Il n’y a aucun type de pièce.'],
  suffix: ['Suffix', 'Suffixe'],
  suffixHint: ['Such as _TRA.', 'Par exemple _TRA.'],
  recodes: [
    'A new suffix changes the {count, plural, one {code of its # item} other {codes of its # items}}. The former codes keep working.',
    'Un nouveau suffixe change {count, plural, one {le code de sa # pièce} other {les codes de ses # pièces}}. Les anciens codes restent valables.',
  ],
  requiresLanguage: [
    'Each item has a language, which ends its code',
    'Chaque pièce a une langue, qui termine son code',
  ],
  extensions: ['File extensions', 'Extensions de fichier'],
  extensionsHint: [
    'Such as “pdf, txt”. With none, any file is allowed.',
    'Par exemple « pdf, txt ». Sans extension, tout fichier est accepté.',
  ],
  active: ['New items may have this type', 'De nouvelles pièces peuvent avoir ce type'],
  inactive: ['inactive', 'inactif'],
  hasLanguage: ['with a language', 'avec une langue'],
  anyFile: ['any file', 'tout fichier'],
  items: [
    '{count, plural, =0 {No items} one {# item} other {# items}}',
    '{count, plural, =0 {Aucune pièce} one {# pièce} other {# pièces}}',
  ],
});
