// checks/long/leaks.test.ts tries every word for signed-in users too, and gives them tokens.
import { MARKER, testLeaks } from './leak-suite';

testLeaks({ signedInWords: [MARKER, 'shown'], signsIn: 'with a session' });
