import { messages } from '../../messages/language';

export const t = messages({
  title: ['The archive', 'Les archives'],
  tree: ['Tree of the archive', 'Arborescence des archives'],
  jump: ['Go to a code or a title', 'Aller à un code ou à un titre'],
  noSuchCode: [
    'No unit has the code or the title “{text}”.',
    'Aucune unité n’a pour code ou pour titre « {text} ».',
  ],
  severalFound: [
    'Several units match “{text}”. Choose one from the list.',
    'Plusieurs unités correspondent à « {text} ». Choisissez dans la liste.',
  ],
  addFonds: ['Add a fonds', 'Ajouter un fonds'],
  isEmpty: [
    'The archive is empty. Add a fonds, or import a finding aid or a spreadsheet.',
    'Les archives sont vides. Ajoutez un fonds, ou importez un instrument de recherche ou un tableur.',
  ],
  import: ['Import', 'Importer'],
  allItems: ['All items', 'Toutes les pièces'],
  help: [
    'A fonds holds corpora, a corpus holds collections, and a collection holds items. Choose a unit in the tree to describe it, or to add units and files under it.',
    'Un fonds contient des corpus, un corpus des collections, et une collection des pièces. Choisissez une unité dans l’arborescence pour la décrire, ou pour lui ajouter des unités et des fichiers.',
  ],
  inTree: ['In the tree', 'Dans l’arborescence'],
  dragHelp: [
    'Drag a unit onto another to move it there, or between two to reorder. Drop files or a folder on a unit to deposit them.',
    'Faites glisser une unité sur une autre pour l’y déplacer, ou entre deux pour les réordonner. Lâchez des fichiers ou un dossier sur une unité pour les déposer.',
  ],
  walk: ['Walk, unfold and fold', 'Parcourir, déplier et replier'],
  open: ['Open the unit', 'Ouvrir l’unité'],
  select: ['Choose several units of one level', 'Choisir plusieurs unités d’un même niveau'],
  tools: ['Move the chosen units', 'Déplacer les unités choisies'],
  cut: ['Cut', 'Couper'],
  paste: ['Paste', 'Coller'],
  pasteInto: ['Paste into it', 'Coller dedans'],
  pasteBefore: ['Paste before it', 'Coller avant'],
  pasteAfter: ['Paste after it', 'Coller après'],
  before: ['Before', 'Avant'],
  after: ['After', 'Après'],
  more: ['Tree', 'Arbre'],
  arrowKeys: ['Arrow keys', 'Flèches'],
  enterKey: ['Enter', 'Entrée'],
  shiftKey: ['Shift', 'Maj'],
  keep: ['Leave them where they are', 'Les laisser à leur place'],
  up: ['Move up', 'Monter'],
  down: ['Move down', 'Descendre'],
  collapseAll: ['Fold everything', 'Tout replier'],
  isCut: [
    '{count, plural, one {# unit is cut.} other {# units are cut.}} Choose where to paste.',
    '{count, plural, one {# unité coupée.} other {# unités coupées.}} Choisissez où coller.',
  ],
  cannotGoThere: [
    'That cannot go there. A corpus is in a fonds, a collection in a corpus or a collection, and only a secondary item is under an item.',
    'Impossible à cet endroit. Un corpus va dans un fonds, une collection dans un corpus ou une collection, et seule une pièce secondaire va sous une pièce.',
  ],
  moved: [
    '{count, plural, one {The unit was moved.} other {# units were moved.}}',
    '{count, plural, one {L’unité a été déplacée.} other {# unités ont été déplacées.}}',
  ],
  hasFile: ['has a file', 'avec fichier'],
});
