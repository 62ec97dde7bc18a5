import { messages } from '../../messages/language';

export const t = messages({
  help: [
    'Drag across the waveform to mark a span. Drag a marker or its edge to move it.',
    'Faites glisser sur la forme d’onde pour marquer un passage. Faites glisser un repère ou son bord pour le déplacer.',
  ],
  noWaveform: [
    'This item has no waveform, so type the times. If its file could not be converted, the tab File says why.',
    'Cette pièce n’a pas de forme d’onde : saisissez les temps. Si son fichier n’a pas pu être converti, l’onglet Fichier en donne la raison.',
  ],
  recording: ['Recording', 'Enregistrement'],
  zoom: ['Zoom', 'Zoom'],
  add: ['Mark this moment', 'Marquer ce moment'],
  newMarker: ['New marker', 'Nouveau repère'],
  editMarker: ['Edit “{title}”', 'Modifier « {title} »'],
  removeMarker: ['Remove “{title}”', 'Retirer « {title} »'],
  playFrom: ['Play from {time}', 'Lire à partir de {time}'],
  notATime: ['Write a time such as 2:05 or 1:02:05.5.', 'Écrivez un temps tel que 2:05 ou 1:02:05,5.'],
  endHint: ['Leave it empty for a moment.', 'Laissez vide pour un instant.'],
  none: ['There are no markers yet.', 'Il n’y a pas encore de repère.'],
  arePublic: [
    'Whoever sees the item sees its markers, even if its file is for members.',
    'Quiconque voit la pièce voit ses repères, même si son fichier est réservé aux membres.',
  ],
  afterTheEnd: [
    'This is after the end of the recording.',
    'Ce repère se trouve après la fin de l’enregistrement.',
  ],
  saved: ['Saved the markers', 'Repères enregistrés'],
  export: ['Download as WebVTT', 'Télécharger en WebVTT'],
});
