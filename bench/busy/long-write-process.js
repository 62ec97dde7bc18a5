// Runs one bulk edit or undoing in a process of its own, as a job does, and prints its report and its peak memory.
const { OPERATOR } = require('../../dist/src/catalogue/access/viewer');
const { keepHeapSmall } = require('../../dist/src/cli/heap');
const { withDatabase } = require('../../dist/src/cli/with-database');
const { runBulkEdit } = require('../../dist/src/exchange/bulk-edit/run');
const { undoChangeset } = require('../../dist/src/exchange/undo');

keepHeapSmall();
const { edit, changesetId } = JSON.parse(process.argv[2]);
void withDatabase(async (database) => {
  const report = await (edit
    ? runBulkEdit(database, OPERATOR, edit)
    : undoChangeset(database, OPERATOR, changesetId));
  console.log(JSON.stringify({ report, peakMb: process.resourceUsage().maxRSS / 1024 }));
});
