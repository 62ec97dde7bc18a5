/** What a new catalogue has: four item types, and the built-in store with its folder. */
export const initialRows = `
  INSERT INTO item_type (id, name, name_key, suffix, suffix_key, requires_language, file_extensions, created_at)
  SELECT gen_random_uuid(), name, lower(name), suffix, lower(suffix), requires_language, extensions::text[], now()
  FROM (VALUES
    ('Translation', '_TRA', true, '{pdf,txt,docx}'),
    ('Transcription', '_TRS', true, '{pdf,txt,docx}'),
    ('Booklet', '_livret', false, '{pdf,jpg,png,tif}'),
    ('Sleeve', '_pochette', false, '{pdf,jpg,png,tif}')
  ) initial (name, suffix, requires_language, extensions);

  INSERT INTO record (id, kind, label, version, visibility, is_public, created_at, updated_at)
  SELECT gen_random_uuid(), kind, label, 1, 'HIDDEN', false, now(), now()
  FROM (VALUES ('Store', 'Main store'), ('Folder', 'Unsorted')) initial (kind, label);

  INSERT INTO search_text (record_id, titles, names, details) SELECT id, lower(label), '{}', '' FROM record;

  INSERT INTO store (id, name, default_folder_id, preference)
  SELECT s.id, s.label, f.id, 1 FROM record s, record f WHERE s.kind = 'Store' AND f.kind = 'Folder';

  INSERT INTO folder (id, store_id, name, name_key) SELECT default_folder_id, id, 'Unsorted', 'unsorted' FROM store;

  -- A later migration in this transaction could not alter tables whose checks are still waiting.
  SET CONSTRAINTS ALL IMMEDIATE;
  SET CONSTRAINTS ALL DEFERRED;`;
