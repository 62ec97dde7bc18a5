// checks/long/leaks.test.ts walks the schema as signed-in users too.
import { testLeaks } from './leak-suite';

testLeaks(['nobody']);
