import type { UserWarning } from '../api/client';
import { recordPath } from '../browser/navigation';
import { notify } from './notifications';

/** Shows the warnings of a mutation that went through. They stay until they are dismissed. */
export function notifyWarnings(warnings: UserWarning[]): void {
  for (const { message, record } of warnings)
    notify(message, {
      tone: 'warning',
      link: record ? { href: recordPath(record.id), label: record.label } : undefined,
    });
}
