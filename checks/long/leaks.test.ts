import { testLeaks, testWalkFindsSecrets } from '../../test/editing/leak-suite';

testWalkFindsSecrets(testLeaks(['reader', 'contributor']));
