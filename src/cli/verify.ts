import type { Command } from 'commander';
import type { FileFault } from '../catalogue/verifying/files';
import { cleanLine, counted } from '../values/text';
import { clearProgress, showProgress } from './progress';
import { withDatabase } from './with-database';

function describeFault({ condition, name, standing, item, path, detail }: FileFault): string {
  const which = standing === 'present' ? '' : `${standing} file `;
  return `${condition.toLowerCase()}: ${which}"${name}"${item === null ? '' : ` of ${item}`}, at ${path}: ${detail}.`;
}

async function verify({ json }: { json?: boolean }): Promise<void> {
  const { verifyCatalogue } = await import('../catalogue/verifying/index.js');
  const report = await withDatabase((database) =>
    verifyCatalogue(database, (done, total) =>
      showProgress(done, total, `${done} of ${counted(total, 'file')}`),
    ),
  ).finally(clearProgress);

  const faults = [
    ...report.files.map(describeFault),
    ...report.records.map(
      ({ kind, label, recordId, rule }) => `broken rule: ${kind} "${label}" (${recordId}): ${rule}.`,
    ),
  ];
  if (faults.length > 0) process.exitCode = 1;
  if (json) return console.log(JSON.stringify(report));
  const notes = report.superseded.map((file) => `superseded, ${describeFault(file)}`);
  for (const line of [...faults, ...notes]) console.log(cleanLine(line));
  const outcome = faults.length > 0 ? counted(faults.length, 'fault') : 'all is well';
  console.log(`Checked ${counted(report.checked, 'file')} and the catalogue's rules: ${outcome}.`);
}

export function addVerifyCommand(program: Command): void {
  program
    .command('verify')
    .description("check every file against its checksum, and the catalogue's own rules")
    .option('--json', 'print the report as one JSON object')
    .action(verify);
}
