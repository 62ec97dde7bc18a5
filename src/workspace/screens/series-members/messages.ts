import { messages } from '../../messages/language';

export const t = messages({
  members: ['Works and editions, in order', 'Œuvres et éditions, dans l’ordre'],
  none: [
    'Nothing is in this series yet. Add a work or an edition above.',
    'Cette série est encore vide. Ajoutez ci-dessus une œuvre ou une édition.',
  ],
  help: [
    'To move one, drag its handle, or press Alt+Shift+↑ or ↓ on it. It keeps its number, which is changed on its own form.',
    'Pour déplacer une ligne, faites glisser sa poignée, ou tapez Alt+Maj+↑ ou ↓ dessus. Elle garde son numéro, qui se modifie dans sa propre notice.',
  ],
  record: ['Work or edition to add', 'Œuvre ou édition à ajouter'],
  add: ['Add to the series', 'Ajouter à la série'],
  added: ['“{label}” was added to the series.', '« {label} » a été ajouté à la série.'],
  removed: ['“{label}” was taken out of the series.', '« {label} » a été retiré de la série.'],
  moved: ['“{label}” was moved.', '« {label} » a été déplacé.'],
  place: ['{label}: place {place}', '{label} : rang {place}'],
  subseries: ['Series within this one', 'Sous-séries'],
});
