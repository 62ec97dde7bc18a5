import { Observable } from '../../browser/observable';
import type { ChosenFile } from '../../components/file-drop';

/** The files that have been chosen and not sent. The tree puts those here that are dropped on it. */
export const droppedFiles = new Observable<ChosenFile[]>([]);
