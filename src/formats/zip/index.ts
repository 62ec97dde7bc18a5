export { Archive, startsLikeZip, withArchive } from './archive';
