import { fstatSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { BatchFlusher } from '../../src/storage/flushing';
import { linuxTest } from '../support/platform';
import { folderWith } from '../support/scratch';

// Linux refuses to flush a device, which stands in here for a failing disk.
linuxTest.each([0, 149])(
  'a batch fails if its file %i cannot be flushed, and closes them all',
  async (bad) => {
    const good = join(folderWith({ 'a.txt': 'kept' }), 'a.txt');
    const descriptors = Array.from({ length: 150 }, (_, at) =>
      openSync(at === bad ? '/dev/null' : good, 'r+'),
    );
    const flusher = new BatchFlusher();
    for (const descriptor of descriptors) await flusher.file(descriptor);
    await expect(flusher.finish()).rejects.toMatchObject({ syscall: 'fsync' });
    for (const descriptor of descriptors) expect(() => fstatSync(descriptor)).toThrow('EBADF');
  },
);
