// checks/long/leaks.test.ts tries every word for signed-in users too, gives them tokens, and walks as a reader and as an admin.
import { MARKER, testLeaks } from './leak-suite';

testLeaks({
  signedInWords: [MARKER, 'shown'],
  signsIn: 'with a session',
  walkers: ['nobody', 'contributor'],
});
