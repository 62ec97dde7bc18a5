export { Archive, type Meter, openArchive, startsLikeZip, withArchive } from './archive';
export { ZippedFolder } from './folder';
export { zipped } from './write';
