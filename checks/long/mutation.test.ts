import { testMutants } from '../../test/inputs/mutation-suite';

testMutants({ count: 3000, rounds: 5, perRound: 100 });
