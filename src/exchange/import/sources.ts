// File names are weak: unrelated files share one, and a file gets renamed. This decides whose records a file holds.
import path from 'node:path';
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import { insertRows } from '../../database/bulk';
import { SourceFile } from '../../entities/imports/source-file';
import type { InputFile } from '../../formats/interchange';
import { append, groupBy } from '../../values/collections';
import { indexable, sha256, storable } from '../../values/text';

export interface Source {
  name: string;
  /** Of the file. */
  sha256: string;
  /** The whole content is in the catalogue already, under another name or from earlier in this run. */
  isCopy: boolean;
}

type KnownFile = Omit<SourceFile, 'changesetId'> & { changesetId?: string };

export class Sources {
  private constructor(
    private readonly byFile: Map<InputFile, Source>,
    private readonly learned: KnownFile[],
  ) {}

  static async identify(
    unit: UnitOfWork,
    files: InputFile[],
    givenName: string | undefined,
  ): Promise<Sources> {
    const described = files.map((file) => ({
      file,
      digest: file.checksum?.sha256 ?? sha256(file.bytes),
      name: indexable(storable(givenName ?? path.basename(file.path))),
    }));
    const known = await unit.sql.rows<KnownFile>(
      `SELECT sha256, name, source, changeset_id AS "changesetId" FROM source_file
       WHERE sha256 = ANY ($1::text[]) OR name = ANY ($2::text[]) ORDER BY changeset_id`,
      [described.map(({ digest }) => digest), described.map(({ name }) => name)],
    );
    const byFile = new Map<InputFile, Source>();
    const learned: KnownFile[] = [];
    const readInThisRun = new Set<string>();
    const byName = groupBy(known, ({ name }) => name);
    const byContent = groupBy(known, (row) => row.sha256);
    for (const { file, digest, name } of described) {
      const sameName = byName.get(name) ?? [];
      const exact = byContent.get(digest)?.find((row) => row.name === name);
      const sameContent = exact ?? byContent.get(digest)?.[0];
      // A name that only ever came as a renaming goes on meaning the source that was renamed.
      const usual = sameName.some((row) => row.source === name) ? name : (sameName.at(-1)?.source ?? name);
      const source = sameContent?.source ?? usual;
      // A spare copy of an e-book must not undo a correction that was made to the original.
      const isSpare = file.checksum !== undefined && sameContent !== undefined && source !== name;
      const isCopy =
        readInThisRun.has(digest) || isSpare || (sameContent !== undefined && (!exact || source !== usual));
      byFile.set(file, { name: source, sha256: digest, isCopy });
      readInThisRun.add(digest);
      if (exact) continue;
      const row = { sha256: digest, name, source, changesetId: sameContent?.changesetId };
      learned.push(row);
      append(byContent, digest, row);
    }
    return new Sources(byFile, learned);
  }

  of(file: InputFile): Source {
    const source = this.byFile.get(file);
    if (!source) throw new Error(`${file.path} is not a file of this run`);
    return source;
  }

  async remember(unit: UnitOfWork): Promise<void> {
    for (const file of this.learned) file.changesetId ??= (await unit.stamp()).changesetId;
    await insertRows(unit.sql, SourceFile, this.learned);
  }
}
