CREATE SEQUENCE migration_id_seq AS integer;

CREATE AGGREGATE union_of(tsvector) (sfunc = tsvector_concat, stype = tsvector, parallel = safe);

CREATE TABLE agent (
  id uuid NOT NULL,
  agent_type text DEFAULT 'PERSON'::text NOT NULL,
  family_name text,
  given_name text,
  dates text,
  qualifier text,
  language text,
  filing_key text COLLATE "C" NOT NULL
);

INSERT INTO agent OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6cc0-70c0-8d5d-f84affa80ecd', 'PERSON', 'Verne', 'Jules', NULL, NULL, NULL, 'verne jules'),
('01a2a7b7-6cc0-70c0-8d5d-fdf81e131b84', 'ORGANISATION', NULL, NULL, NULL, NULL, NULL, 'j hetzel et cie'),
('01a2a7b7-6cc0-70c0-8d5e-0039ea44c73a', 'PERSON', 'Towle', 'George Makepeace', NULL, NULL, NULL, 'towle george makepeace'),
('01a2a7b7-6cc0-70c0-8d5e-04e509b27930', 'ORGANISATION', NULL, NULL, NULL, NULL, NULL, 'james r osgood and company'),
('01a2a7b7-6cc0-70c0-8d5e-0bd61292d617', 'ORGANISATION', NULL, NULL, NULL, NULL, NULL, 'j hetzel'),
('01a2a7b7-6cc0-70c0-8d5e-0c5af1b823f3', 'PERSON', 'Shelley', 'Mary Wollstonecraft', NULL, NULL, NULL, 'shelley mary wollstonecraft'),
('01a2a7b7-6cc0-70c0-8d5e-102768a8455e', 'ORGANISATION', NULL, NULL, NULL, NULL, NULL, 'lackington hughes harding mavor jones'),
('01a2a7b7-6cc0-70c0-8d5e-16d61940a5b4', 'ORGANISATION', NULL, NULL, NULL, NULL, NULL, 'henry colburn'),
('01a2a7b7-6cc0-70c0-8d5e-19e646926d1e', 'ORGANISATION', NULL, NULL, NULL, NULL, NULL, 'richard bentley'),
('01a2a7b7-6cc0-70c0-8d5e-1dd781e6985b', 'PERSON', 'Saladin', 'Jules', NULL, NULL, NULL, 'saladin jules'),
('01a2a7b7-6cc0-70c0-8d5e-22bb360cfae0', 'ORGANISATION', NULL, NULL, NULL, NULL, NULL, 'correard'),
('01a2a7b7-6cc0-70c0-8d5e-2587f976ead2', 'PERSON', 'Einstein', 'Albert', NULL, NULL, NULL, 'einstein albert'),
('01a2a7b7-6cc0-70c0-8d5e-2978bacbac96', 'ORGANISATION', NULL, NULL, NULL, NULL, NULL, 'johann ambrosius barth'),
('01a2a7b7-6cc0-70c0-8d5e-2ff47c591456', 'PERSON', 'Dodgson', 'Charles Lutwidge', NULL, NULL, NULL, 'dodgson charles lutwidge'),
('01a2a7b7-6cc0-70c0-8d5e-311b6c8c517f', 'ORGANISATION', NULL, NULL, NULL, NULL, NULL, 'macmillan and co'),
('01a2a7b7-6cc0-70c0-8d5e-36d9b34bc2b2', 'PERSON', 'Пушкин', 'Александр Сергеевич', NULL, NULL, NULL, 'пушкин александр сергеевич'),
('01a2a7b7-6cc0-70c0-8d5e-3a5b504baea4', 'ORGANISATION', NULL, NULL, NULL, NULL, NULL, 'типография александра смирдина'),
('01a2a7b7-6cc0-70c0-8d5e-3f015f33369b', 'PERSON', 'Dumas', 'Alexandre', NULL, NULL, NULL, 'dumas alexandre'),
('01a2a7b7-6f63-71a8-9ada-c74b8bd9e15a', 'PERSON', 'Anonymus', NULL, NULL, NULL, NULL, 'anonymus'),
('01a2a7b7-6f79-756a-817e-bb191363708c', 'PERSON', 'Anonyme', NULL, NULL, NULL, NULL, 'anonyme'),
('01a2a7b7-6f51-7681-a09f-51ee7233962f', 'PERSON', 'Anon', NULL, NULL, NULL, NULL, 'anon');

CREATE TABLE agent_name (
  record_id uuid NOT NULL,
  ordinal integer NOT NULL,
  record_kind text NOT NULL,
  name_kind text NOT NULL,
  name text NOT NULL,
  family_name text,
  given_name text,
  identifies boolean DEFAULT true NOT NULL,
  key text COLLATE "C" NOT NULL
);

INSERT INTO agent_name OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6cc0-70c0-8d5d-f84affa80ecd', '0', 'Agent', 'PREFERRED', 'Jules Verne', 'Verne', 'Jules', 'true', 'jules verne'),
('01a2a7b7-6cc0-70c0-8d5d-fdf81e131b84', '0', 'Agent', 'PREFERRED', 'J. Hetzel et Cie', NULL, NULL, 'true', 'j hetzel et cie'),
('01a2a7b7-6cc0-70c0-8d5e-0039ea44c73a', '0', 'Agent', 'PREFERRED', 'George Makepeace Towle', 'Towle', 'George Makepeace', 'true', 'george makepeace towle'),
('01a2a7b7-6cc0-70c0-8d5e-04e509b27930', '0', 'Agent', 'PREFERRED', 'James R. Osgood and Company', NULL, NULL, 'true', 'james r osgood and company'),
('01a2a7b7-6cc0-70c0-8d5e-0bd61292d617', '0', 'Agent', 'PREFERRED', 'J. Hetzel', NULL, NULL, 'true', 'j hetzel'),
('01a2a7b7-6cc0-70c0-8d5e-0c5af1b823f3', '0', 'Agent', 'PREFERRED', 'Mary Wollstonecraft Shelley', 'Shelley', 'Mary Wollstonecraft', 'true', 'mary wollstonecraft shelley'),
('01a2a7b7-6cc0-70c0-8d5e-102768a8455e', '0', 'Agent', 'PREFERRED', 'Lackington, Hughes, Harding, Mavor, & Jones', NULL, NULL, 'true', 'lackington hughes harding mavor jones'),
('01a2a7b7-6cc0-70c0-8d5e-16d61940a5b4', '0', 'Agent', 'PREFERRED', 'Henry Colburn', NULL, NULL, 'true', 'henry colburn'),
('01a2a7b7-6cc0-70c0-8d5e-19e646926d1e', '0', 'Agent', 'PREFERRED', 'Richard Bentley', NULL, NULL, 'true', 'richard bentley'),
('01a2a7b7-6cc0-70c0-8d5e-1dd781e6985b', '0', 'Agent', 'PREFERRED', 'Jules Saladin', 'Saladin', 'Jules', 'true', 'jules saladin'),
('01a2a7b7-6cc0-70c0-8d5e-22bb360cfae0', '0', 'Agent', 'PREFERRED', 'Corréard', NULL, NULL, 'true', 'correard'),
('01a2a7b7-6cc0-70c0-8d5e-2587f976ead2', '0', 'Agent', 'PREFERRED', 'Albert Einstein', 'Einstein', 'Albert', 'true', 'albert einstein'),
('01a2a7b7-6cc0-70c0-8d5e-2978bacbac96', '0', 'Agent', 'PREFERRED', 'Johann Ambrosius Barth', NULL, NULL, 'true', 'johann ambrosius barth'),
('01a2a7b7-6cc0-70c0-8d5e-2ff47c591456', '0', 'Agent', 'PREFERRED', 'Charles Lutwidge Dodgson', 'Dodgson', 'Charles Lutwidge', 'true', 'charles lutwidge dodgson'),
('01a2a7b7-6cc0-70c0-8d5e-2ff47c591456', '1', 'Agent', 'PSEUDONYM', 'Lewis Carroll', 'Carroll', 'Lewis', 'false', 'lewis carroll'),
('01a2a7b7-6cc0-70c0-8d5e-311b6c8c517f', '0', 'Agent', 'PREFERRED', 'Macmillan and Co.', NULL, NULL, 'true', 'macmillan and co'),
('01a2a7b7-6cc0-70c0-8d5e-36d9b34bc2b2', '0', 'Agent', 'PREFERRED', 'Александр Сергеевич Пушкин', 'Пушкин', 'Александр Сергеевич', 'true', 'александр сергеевич пушкин'),
('01a2a7b7-6cc0-70c0-8d5e-36d9b34bc2b2', '1', 'Agent', 'VARIANT', 'Alexander Pushkin', 'Pushkin', 'Alexander', 'true', 'alexander pushkin'),
('01a2a7b7-6cc0-70c0-8d5e-3a5b504baea4', '0', 'Agent', 'PREFERRED', 'Типография Александра Смирдина', NULL, NULL, 'true', 'типография александра смирдина'),
('01a2a7b7-6cc0-70c0-8d5e-3f015f33369b', '0', 'Agent', 'PREFERRED', 'Alexandre Dumas', 'Dumas', 'Alexandre', 'true', 'alexandre dumas'),
('01a2a7b7-6f63-71a8-9ada-c74b8bd9e15a', '0', 'Agent', 'PREFERRED', 'Anonymus', 'Anonymus', NULL, 'true', 'anonymus'),
('01a2a7b7-6f79-756a-817e-bb191363708c', '0', 'Agent', 'PREFERRED', 'Anonyme', 'Anonyme', NULL, 'true', 'anonyme'),
('01a2a7b7-6f51-7681-a09f-51ee7233962f', '0', 'Agent', 'PREFERRED', 'Anon', 'Anon', NULL, 'true', 'anon'),
('01a2a7b7-6f51-7681-a09f-51ee7233962f', '1', 'Agent', 'VARIANT', 'Anonyme', 'Anonyme', NULL, 'true', 'anonyme');

CREATE TABLE alternative_title (
  record_id uuid NOT NULL,
  ordinal integer NOT NULL,
  record_kind text NOT NULL,
  title text NOT NULL,
  title_kind text NOT NULL,
  language text,
  key text COLLATE "C" NOT NULL
);

INSERT INTO alternative_title OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6e35-7548-a8ae-4e5fed31229d', '0', 'Work', 'Otherwise', 'ALTERNATIVE', NULL, 'otherwise');

CREATE TABLE archival_code (
  code_key text COLLATE "C" NOT NULL,
  code text NOT NULL,
  unit_id uuid NOT NULL,
  given_at timestamp with time zone NOT NULL
);

INSERT INTO archival_code OVERRIDING SYSTEM VALUE VALUES
('tunes', 'TUNES', '01a2a7b7-6d6f-7553-9b8a-69b951a475a3', '2026-12-24 11:02:25.785+00'),
('tunes_001', 'TUNES_001', '01a2a7b7-6d6f-7553-9b8a-6fd5bb90d7f4', '2026-12-24 11:02:25.785+00'),
('tunes_001_001', 'TUNES_001_001', '01a2a7b7-6d6f-7553-9b8a-7364e60ac907', '2026-12-24 11:02:25.785+00'),
('tunes_001_001_001', 'TUNES_001_001_001', '01a2a7b7-6d6f-7553-9b8a-77e74046b9d5', '2026-12-24 11:02:25.785+00'),
('tunes_001_001_001_tra_en', 'TUNES_001_001_001_TRA_en', '01a2a7b7-6d9f-764e-84e8-040674ac9a98', '2026-12-24 11:02:25.785+00'),
('tunes_001_001_001_trs_fr', 'TUNES_001_001_001_TRS_fr', '01a2a7b7-6d9f-764e-84e8-09eef763387a', '2026-12-24 11:02:25.785+00');

CREATE TABLE archival_unit (
  id uuid NOT NULL,
  level text NOT NULL,
  parent_id uuid,
  code text,
  extension text,
  own_code boolean DEFAULT false NOT NULL,
  source_order integer,
  title text,
  date jsonb,
  extent text,
  description text,
  access_conditions text,
  level_name text,
  containers text,
  urls text[] DEFAULT '{}'::text[] NOT NULL,
  code_key text COLLATE "C",
  order_key text COLLATE "C" NOT NULL,
  filing_code text COLLATE "C",
  filing_title text COLLATE "C",
  manifestation_id uuid,
  type_id uuid,
  file_id uuid,
  copy_order integer,
  language text,
  holding_institution text,
  city text,
  shelf_mark text,
  provenance text,
  original_path text
);

INSERT INTO archival_unit OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6ce3-74ee-ba0e-61a48e5487b6', 'Item', NULL, NULL, NULL, 'false', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, '1', NULL, NULL, '01a2a7b7-6c92-72ee-9817-963fb7d21104', NULL, NULL, NULL, NULL, 'Demo library', NULL, 'Case 4, shelf 2', NULL, NULL),
('01a2a7b7-6ce4-7448-b79c-244b21baad06', 'Item', NULL, NULL, NULL, 'false', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, '1', NULL, NULL, '01a2a7b7-6c9b-7727-927d-a8e01d48d24b', NULL, NULL, NULL, NULL, 'British Library', 'London', 'Add MS 46700', NULL, NULL),
('01a2a7b7-6ce5-74b9-bfa8-9f3f3327161f', 'Item', NULL, NULL, NULL, 'false', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, '1', NULL, NULL, '01a2a7b7-6c9c-77ab-b1ae-b89f152b7dd2', NULL, NULL, NULL, NULL, 'British Library', 'London', 'Cotton MS Vitellius A XV', NULL, NULL),
('01a2a7b7-6d6f-7553-9b8a-69b951a475a3', 'Fonds', NULL, 'TUNES', NULL, 'true', NULL, 'Traditional tunes', '{"edtf": "17XX", "text": "17XX", "uncertain": false, "latestYear": 1799, "earliestYear": 1700}', NULL, NULL, NULL, NULL, NULL, '{}', 'tunes', '1tunes', 'tunes', 'traditional tunes', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6d6f-7553-9b8a-6fd5bb90d7f4', 'Corpus', '01a2a7b7-6d6f-7553-9b8a-69b951a475a3', 'TUNES_001', '001', 'false', NULL, 'France', '{"edtf": "17XX", "text": "17XX", "uncertain": false, "latestYear": 1799, "earliestYear": 1700}', NULL, NULL, NULL, NULL, NULL, '{}', 'tunes_001', '1tunes_0011', 'tunes_0011', 'france', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6d6f-7553-9b8a-7364e60ac907', 'Collection', '01a2a7b7-6d6f-7553-9b8a-6fd5bb90d7f4', 'TUNES_001_001', '001', 'false', NULL, 'Songs for children', '{"edtf": "17XX", "text": "17XX", "uncertain": false, "latestYear": 1799, "earliestYear": 1700}', NULL, NULL, NULL, NULL, NULL, '{}', 'tunes_001_001', '1tunes_0011_0011', 'tunes_0011_0011', 'songs for children', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6d6f-7553-9b8a-77e74046b9d5', 'Item', '01a2a7b7-6d6f-7553-9b8a-7364e60ac907', 'TUNES_001_001_001', '001', 'false', NULL, 'Au clair de la lune, opening bars (synthesised)', '{"edtf": "2026", "text": "2026", "uncertain": false, "latestYear": 2026, "earliestYear": 2026}', NULL, NULL, NULL, NULL, NULL, '{}', 'tunes_001_001_001', '1tunes_0011_0011_0011', 'tunes_0011_0011_0011', 'au clair de la lune opening bars synthesised', NULL, NULL, '01a2a7b7-6d85-7025-8c1b-e2f33e838be0', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6d9f-764e-84e8-040674ac9a98', 'Item', '01a2a7b7-6d6f-7553-9b8a-77e74046b9d5', 'TUNES_001_001_001_TRA_en', NULL, 'false', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', 'tunes_001_001_001_tra_en', '1tunes_0011_0011_0011_tra_en', 'tunes_0011_0011_0011_tra_en', NULL, NULL, 'e8bb1886-1504-4db6-bbc3-b883a870bf77', '01a2a7b7-6da9-72a4-b961-235e8855fd66', NULL, 'en', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6d9f-764e-84e8-09eef763387a', 'Item', '01a2a7b7-6d6f-7553-9b8a-77e74046b9d5', 'TUNES_001_001_001_TRS_fr', NULL, 'false', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', 'tunes_001_001_001_trs_fr', '1tunes_0011_0011_0011_trs_fr', 'tunes_0011_0011_0011_trs_fr', NULL, NULL, '1a52d97b-7989-496a-a643-b33ac392a161', '01a2a7b7-6da9-72a4-b961-26f989296b73', NULL, 'fr', NULL, NULL, NULL, NULL, NULL);

CREATE TABLE change_horizon (
  "position" bigint NOT NULL
);

INSERT INTO change_horizon OVERRIDING SYSTEM VALUE VALUES
('1798110146000000');

CREATE TABLE change_log (
  record_id uuid NOT NULL,
  kind text NOT NULL,
  "position" bigint NOT NULL,
  public_position bigint,
  fonds_id uuid,
  fonds_ids uuid[] NOT NULL
);

INSERT INTO change_log OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6c92-72ee-9817-907367ebb493', 'Manifestation', '1798110146050116', '1798110146050116', NULL, '{}'),
('01a2a7b7-6c92-72ee-9817-963fb7d21104', 'Manifestation', '1798110146050117', '1798110146050117', NULL, '{}'),
('01a2a7b7-6c92-72ee-9817-9ba5f56297de', 'Manifestation', '1798110146050118', '1798110146050118', NULL, '{}'),
('01a2a7b7-6c94-7279-a258-b8c8184017e1', 'Manifestation', '1798110146050119', '1798110146050119', NULL, '{}'),
('01a2a7b7-6c95-7235-b149-22f00f0d7a78', 'Manifestation', '1798110146050120', '1798110146050120', NULL, '{}'),
('01a2a7b7-6c95-7235-b149-26aba4bb3aa9', 'Manifestation', '1798110146050121', '1798110146050121', NULL, '{}'),
('01a2a7b7-6c9a-763d-b44e-b76480b1befc', 'Manifestation', '1798110146050122', '1798110146050122', NULL, '{}'),
('01a2a7b7-6c9a-763d-b44e-b947efbd6304', 'Manifestation', '1798110146050123', '1798110146050123', NULL, '{}'),
('01a2a7b7-6c9b-7727-927d-a8e01d48d24b', 'Manifestation', '1798110146050124', '1798110146050124', NULL, '{}'),
('01a2a7b7-6c9c-77ab-b1ae-b4f9f6f18e3c', 'Manifestation', '1798110146050125', '1798110146050125', NULL, '{}'),
('01a2a7b7-6c9c-77ab-b1ae-b89f152b7dd2', 'Manifestation', '1798110146050126', '1798110146050126', NULL, '{}'),
('01a2a7b7-6c9d-7191-b3ba-3ae7b9d63db3', 'Manifestation', '1798110146050127', '1798110146050127', NULL, '{}'),
('01a2a7b7-6c9d-7191-b3ba-3e71156c4a6c', 'Manifestation', '1798110146050128', '1798110146050128', NULL, '{}'),
('01a2a7b7-6c9d-7191-b3ba-42ef18d8a2db', 'Manifestation', '1798110146050129', '1798110146050129', NULL, '{}'),
('01a2a7b7-6c9d-7191-b3ba-457f96e74301', 'Manifestation', '1798110146050130', '1798110146050130', NULL, '{}'),
('01a2a7b7-6cc0-70c0-8d5d-f84affa80ecd', 'Agent', '1798110146050131', '1798110146050131', NULL, '{}'),
('01a2a7b7-6cc0-70c0-8d5d-fdf81e131b84', 'Agent', '1798110146050132', '1798110146050132', NULL, '{}'),
('01a2a7b7-6cc0-70c0-8d5e-0039ea44c73a', 'Agent', '1798110146050133', '1798110146050133', NULL, '{}'),
('01a2a7b7-6cc0-70c0-8d5e-04e509b27930', 'Agent', '1798110146050134', '1798110146050134', NULL, '{}'),
('01a2a7b7-6cc0-70c0-8d5e-0bd61292d617', 'Agent', '1798110146050135', '1798110146050135', NULL, '{}'),
('01a2a7b7-6cc0-70c0-8d5e-0c5af1b823f3', 'Agent', '1798110146050136', '1798110146050136', NULL, '{}'),
('01a2a7b7-6cc0-70c0-8d5e-102768a8455e', 'Agent', '1798110146050137', '1798110146050137', NULL, '{}'),
('01a2a7b7-6cc0-70c0-8d5e-16d61940a5b4', 'Agent', '1798110146050138', '1798110146050138', NULL, '{}'),
('01a2a7b7-6cc0-70c0-8d5e-19e646926d1e', 'Agent', '1798110146050139', '1798110146050139', NULL, '{}'),
('01a2a7b7-6cc0-70c0-8d5e-1dd781e6985b', 'Agent', '1798110146050140', '1798110146050140', NULL, '{}'),
('01a2a7b7-6cc0-70c0-8d5e-22bb360cfae0', 'Agent', '1798110146050141', '1798110146050141', NULL, '{}'),
('01a2a7b7-6cc0-70c0-8d5e-2587f976ead2', 'Agent', '1798110146050142', '1798110146050142', NULL, '{}'),
('01a2a7b7-6cc0-70c0-8d5e-2978bacbac96', 'Agent', '1798110146050143', '1798110146050143', NULL, '{}'),
('01a2a7b7-6cc0-70c0-8d5e-2ff47c591456', 'Agent', '1798110146050144', '1798110146050144', NULL, '{}'),
('01a2a7b7-6cc0-70c0-8d5e-311b6c8c517f', 'Agent', '1798110146050145', '1798110146050145', NULL, '{}'),
('01a2a7b7-6cc0-70c0-8d5e-36d9b34bc2b2', 'Agent', '1798110146050146', '1798110146050146', NULL, '{}'),
('01a2a7b7-6cc0-70c0-8d5e-3a5b504baea4', 'Agent', '1798110146050147', '1798110146050147', NULL, '{}'),
('01a2a7b7-6cc0-70c0-8d5e-3f015f33369b', 'Agent', '1798110146050148', '1798110146050148', NULL, '{}'),
('01a2a7b7-6cc6-7289-9093-6c8fbd2df7fa', 'Series', '1798110146050149', '1798110146050149', NULL, '{}'),
('01a2a7b7-6cdb-718b-a10c-a26eadcdaa88', 'Work', '1798110146050150', '1798110146050150', NULL, '{}'),
('01a2a7b7-6cdb-718b-a10c-a7db117ddec4', 'Work', '1798110146050151', '1798110146050151', NULL, '{}'),
('01a2a7b7-6cdb-718b-a10c-a8a67895b465', 'Work', '1798110146050152', '1798110146050152', NULL, '{}'),
('01a2a7b7-6cdb-718b-a10c-ada4a0b6f6cd', 'Work', '1798110146050153', '1798110146050153', NULL, '{}'),
('01a2a7b7-6cdb-718b-a10c-b2e3fd7a10ef', 'Work', '1798110146050154', '1798110146050154', NULL, '{}'),
('01a2a7b7-6cdb-718b-a10c-b54d5c1b4862', 'Work', '1798110146050155', '1798110146050155', NULL, '{}'),
('01a2a7b7-6cdb-718b-a10c-b8363dcfbeb0', 'Work', '1798110146050156', '1798110146050156', NULL, '{}'),
('01a2a7b7-6cdb-718b-a10c-be707d6662e3', 'Work', '1798110146050157', '1798110146050157', NULL, '{}'),
('01a2a7b7-6cdb-718b-a10c-c032ca6fda37', 'Work', '1798110146050158', '1798110146050158', NULL, '{}'),
('01a2a7b7-6cdb-718b-a10c-c4a3c3349bf7', 'Work', '1798110146050159', '1798110146050159', NULL, '{}'),
('01a2a7b7-6cdb-718b-a10c-c85768bc5170', 'Work', '1798110146050160', '1798110146050160', NULL, '{}'),
('01a2a7b7-6cdd-76b9-9e90-075700399e1e', 'Expression', '1798110146050161', '1798110146050161', NULL, '{}'),
('01a2a7b7-6ce2-7218-9bc7-dacff318acf6', 'Series', '1798110146050162', '1798110146050162', NULL, '{}'),
('01a2a7b7-6ce3-74ee-ba0e-5e06eef52f20', 'Expression', '1798110146050163', '1798110146050163', NULL, '{}'),
('01a2a7b7-6ce3-74ee-ba0e-61a48e5487b6', 'Item', '1798110146050164', '1798110146050164', NULL, '{}'),
('01a2a7b7-6ce3-74ee-ba0e-659c30370569', 'Expression', '1798110146050165', '1798110146050165', NULL, '{}'),
('01a2a7b7-6ce3-74ee-ba0e-68f6caf99952', 'Expression', '1798110146050166', '1798110146050166', NULL, '{}'),
('01a2a7b7-6ce4-7448-b79c-13399d9d87c5', 'Series', '1798110146050167', '1798110146050167', NULL, '{}'),
('01a2a7b7-6ce4-7448-b79c-17750fcde859', 'Expression', '1798110146050168', '1798110146050168', NULL, '{}'),
('01a2a7b7-6ce4-7448-b79c-1b01ef637764', 'Expression', '1798110146050169', '1798110146050169', NULL, '{}'),
('01a2a7b7-6ce4-7448-b79c-1d17fc9648eb', 'Expression', '1798110146050170', '1798110146050170', NULL, '{}'),
('01a2a7b7-6ce4-7448-b79c-200abe711838', 'Expression', '1798110146050171', '1798110146050171', NULL, '{}'),
('01a2a7b7-6ce4-7448-b79c-244b21baad06', 'Item', '1798110146050172', '1798110146050172', NULL, '{}'),
('01a2a7b7-6ce5-74b9-bfa8-98e023c60ffe', 'Expression', '1798110146050173', '1798110146050173', NULL, '{}'),
('01a2a7b7-6ce5-74b9-bfa8-9f3f3327161f', 'Item', '1798110146050174', '1798110146050174', NULL, '{}'),
('01a2a7b7-6ce5-74b9-bfa8-a1a6b1416255', 'Expression', '1798110146050175', '1798110146050175', NULL, '{}'),
('01a2a7b7-6ce5-74b9-bfa8-a41c118e355a', 'Expression', '1798110146050176', '1798110146050176', NULL, '{}'),
('01a2a7b7-6ce5-74b9-bfa8-a89c84ec5376', 'Expression', '1798110146050177', '1798110146050177', NULL, '{}'),
('01a2a7b7-6ce5-74b9-bfa8-adfb55a035d7', 'Expression', '1798110146050178', '1798110146050178', NULL, '{}'),
('01a2a7b7-6d5b-74cb-a86b-f1dc236720dd', 'File', '1798110146050179', '1798110146050179', NULL, '{}'),
('01a2a7b7-6d5b-74cb-a86b-f504a1cc46c3', 'File', '1798110146050180', '1798110146050180', NULL, '{}'),
('01a2a7b7-6d5b-74cb-a86b-fba80be30e77', 'File', '1798110146050181', '1798110146050181', NULL, '{}'),
('01a2a7b7-6d6f-7553-9b8a-69b951a475a3', 'Fonds', '1798110146050182', '1798110146050182', '01a2a7b7-6d6f-7553-9b8a-69b951a475a3', '{01a2a7b7-6d6f-7553-9b8a-69b951a475a3}'),
('01a2a7b7-6d6f-7553-9b8a-6fd5bb90d7f4', 'Corpus', '1798110146050183', '1798110146050183', '01a2a7b7-6d6f-7553-9b8a-69b951a475a3', '{01a2a7b7-6d6f-7553-9b8a-69b951a475a3}'),
('01a2a7b7-6d6f-7553-9b8a-7364e60ac907', 'Collection', '1798110146050184', '1798110146050184', '01a2a7b7-6d6f-7553-9b8a-69b951a475a3', '{01a2a7b7-6d6f-7553-9b8a-69b951a475a3}'),
('01a2a7b7-6d9f-764e-84e8-040674ac9a98', 'Item', '1798110146050187', '1798110146050187', '01a2a7b7-6d6f-7553-9b8a-69b951a475a3', '{01a2a7b7-6d6f-7553-9b8a-69b951a475a3}'),
('01a2a7b7-6d9f-764e-84e8-09eef763387a', 'Item', '1798110146050188', '1798110146050188', '01a2a7b7-6d6f-7553-9b8a-69b951a475a3', '{01a2a7b7-6d6f-7553-9b8a-69b951a475a3}'),
('01a2a7b7-6da9-72a4-b961-235e8855fd66', 'File', '1798110146050189', '1798110146050189', NULL, '{}'),
('01a2a7b7-6da9-72a4-b961-26f989296b73', 'File', '1798110146050190', '1798110146050190', NULL, '{}'),
('01a2a7b7-6e10-704c-b499-4471ae0bd3e9', 'Work', '1798110146078708', NULL, NULL, '{}'),
('01a2a7b7-6e35-7548-a8ae-4e5fed31229d', 'Work', '1798110146145616', '1798110146145616', NULL, '{}'),
('01a2a7b7-6e73-74b8-8a5e-7a6d0460b779', 'Work', '1798110146201799', '1798110146201799', NULL, '{}'),
('01a2a7b7-6e74-7657-9ac4-b0fb5a7e8b38', 'Expression', '1798110146201800', '1798110146201800', NULL, '{}'),
('01a2a7b7-6ea3-774c-ae37-1bd7a93793cf', 'Folder', '1798110146231575', NULL, NULL, '{}'),
('01a2a7b7-6e74-7657-9ac4-b7154ca47968', 'Manifestation', '1798110146307856', '1798110146201801', NULL, '{}'),
('01a2a7b7-6f1a-752e-b7d1-761c2adef061', 'Device', '1798110146340340', NULL, NULL, '{}'),
('01a2a7b7-6d6f-7553-9b8a-77e74046b9d5', 'Item', '1798110146366436', '1798110146050185', '01a2a7b7-6d6f-7553-9b8a-69b951a475a3', '{01a2a7b7-6d6f-7553-9b8a-69b951a475a3}'),
('01a2a7b7-6d85-7025-8c1b-e2f33e838be0', 'File', '1798110146366437', '1798110146050186', NULL, '{}'),
('01a2a7b7-6f63-71a8-9ada-c74b8bd9e15a', 'Agent', '1798110146416594', '1798110146416594', NULL, '{}'),
('01a2a7b7-6f51-7681-a09f-51ee7233962f', 'Agent', '1798110146507083', '1798110146507083', NULL, '{}'),
('01a2a7b7-6f79-756a-817e-bb191363708c', 'Agent', '1798110146507084', '1798110146507084', NULL, '{}'),
('01a2a7b7-6fd8-77f0-86b3-240df278707d', 'Work', '1798110146730142', '1798110146730142', NULL, '{}');

CREATE TABLE changeset (
  id uuid NOT NULL,
  user_id uuid,
  origin text NOT NULL,
  made_at timestamp with time zone NOT NULL
);

INSERT INTO changeset OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', NULL, 'IMPORT', '2026-12-24 11:02:25.785+00'),
('01a2a7b7-6e10-704c-b499-497ff480f2b5', '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', 'EDIT', '2026-12-24 11:02:26.065+00'),
('01a2a7b7-6e3d-72ce-9a8a-7caca62a014d', '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', 'EDIT', '2026-12-24 11:02:26.109+00'),
('01a2a7b7-6e7a-745f-8387-79819f54a8a3', '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', 'EDIT', '2026-12-24 11:02:26.17+00'),
('01a2a7b7-6ea5-71d9-8e52-3a0b377c70ce', '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', 'EDIT', '2026-12-24 11:02:26.214+00'),
('01a2a7b7-6ed5-7794-863d-174d975399df', '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', 'EDIT', '2026-12-24 11:02:26.262+00'),
('01a2a7b7-6f1c-708d-bf41-536694268205', '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', 'EDIT', '2026-12-24 11:02:26.332+00'),
('01a2a7b7-6f31-720a-81e2-15fea06f6ded', '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', 'EDIT', '2026-12-24 11:02:26.353+00'),
('01a2a7b7-6f52-7329-b617-c1ce31555980', '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', 'EDIT', '2026-12-24 11:02:26.386+00'),
('01a2a7b7-6f63-71a8-9ada-cb87a076acf6', '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', 'EDIT', '2026-12-24 11:02:26.404+00'),
('01a2a7b7-6f79-756a-817e-bdab58cddd5e', '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', 'EDIT', '2026-12-24 11:02:26.425+00'),
('01a2a7b7-6f8d-736d-b9d7-47189adc13ac', '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', 'EDIT', '2026-12-24 11:02:26.445+00'),
('01a2a7b7-6fb6-76a9-91eb-8376e0e1287a', '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', 'EDIT', '2026-12-24 11:02:26.486+00'),
('01a2a7b7-6fd8-77f0-86b3-2930b64bbbee', '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', 'EDIT', '2026-12-24 11:02:26.52+00'),
('01a2a7b7-705a-7449-b13d-5db4be84fb7e', '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', 'EDIT', '2026-12-24 11:02:26.65+00');

CREATE TABLE contents_entry (
  record_id uuid NOT NULL,
  ordinal integer NOT NULL,
  record_kind text NOT NULL,
  expression_id uuid,
  heading text,
  depth integer NOT NULL,
  first_page text,
  last_page text
);

INSERT INTO contents_entry OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6e74-7657-9ac4-b7154ca47968', '0', 'Manifestation', NULL, 'Part one', '0', NULL, NULL);

CREATE TABLE contribution (
  record_id uuid NOT NULL,
  ordinal integer NOT NULL,
  record_kind text NOT NULL,
  agent_id uuid NOT NULL,
  role text NOT NULL,
  relator_code text NOT NULL,
  credited_as text,
  credited_key text COLLATE "C"
);

INSERT INTO contribution OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6cdb-718b-a10c-a26eadcdaa88', '0', 'Work', '01a2a7b7-6cc0-70c0-8d5d-f84affa80ecd', 'AUTHOR', 'aut', 'Jules Verne', 'jules verne'),
('01a2a7b7-6c92-72ee-9817-907367ebb493', '0', 'Manifestation', '01a2a7b7-6cc0-70c0-8d5d-fdf81e131b84', 'PUBLISHER', 'pbl', 'J. Hetzel et Cie', 'j hetzel et cie'),
('01a2a7b7-6ce3-74ee-ba0e-5e06eef52f20', '0', 'Expression', '01a2a7b7-6cc0-70c0-8d5e-0039ea44c73a', 'TRANSLATOR', 'trl', 'George Makepeace Towle', 'george makepeace towle'),
('01a2a7b7-6c92-72ee-9817-963fb7d21104', '0', 'Manifestation', '01a2a7b7-6cc0-70c0-8d5e-04e509b27930', 'PUBLISHER', 'pbl', 'James R. Osgood and Company', 'james r osgood and company'),
('01a2a7b7-6cdb-718b-a10c-a7db117ddec4', '0', 'Work', '01a2a7b7-6cc0-70c0-8d5d-f84affa80ecd', 'AUTHOR', 'aut', 'Jules Verne', 'jules verne'),
('01a2a7b7-6c92-72ee-9817-9ba5f56297de', '0', 'Manifestation', '01a2a7b7-6cc0-70c0-8d5e-0bd61292d617', 'PUBLISHER', 'pbl', 'J. Hetzel', 'j hetzel'),
('01a2a7b7-6cdb-718b-a10c-a8a67895b465', '0', 'Work', '01a2a7b7-6cc0-70c0-8d5e-0c5af1b823f3', 'AUTHOR', 'aut', 'Mary Wollstonecraft Shelley', 'mary wollstonecraft shelley'),
('01a2a7b7-6c94-7279-a258-b8c8184017e1', '0', 'Manifestation', '01a2a7b7-6cc0-70c0-8d5e-102768a8455e', 'PUBLISHER', 'pbl', 'printed for Lackington, Hughes, Harding, Mavor, & Jones', 'printed for lackington hughes harding mavor jones'),
('01a2a7b7-6c95-7235-b149-22f00f0d7a78', '0', 'Manifestation', '01a2a7b7-6cc0-70c0-8d5e-16d61940a5b4', 'PUBLISHER', 'pbl', 'Henry Colburn', 'henry colburn'),
('01a2a7b7-6c95-7235-b149-22f00f0d7a78', '1', 'Manifestation', '01a2a7b7-6cc0-70c0-8d5e-19e646926d1e', 'PUBLISHER', 'pbl', 'Richard Bentley', 'richard bentley'),
('01a2a7b7-6ce4-7448-b79c-17750fcde859', '0', 'Expression', '01a2a7b7-6cc0-70c0-8d5e-1dd781e6985b', 'TRANSLATOR', 'trl', 'Jules Saladin', 'jules saladin'),
('01a2a7b7-6c95-7235-b149-26aba4bb3aa9', '0', 'Manifestation', '01a2a7b7-6cc0-70c0-8d5e-22bb360cfae0', 'PUBLISHER', 'pbl', 'Corréard', 'correard'),
('01a2a7b7-6cdb-718b-a10c-ada4a0b6f6cd', '0', 'Work', '01a2a7b7-6cc0-70c0-8d5e-2587f976ead2', 'AUTHOR', 'aut', 'Albert Einstein', 'albert einstein'),
('01a2a7b7-6c9a-763d-b44e-b76480b1befc', '0', 'Manifestation', '01a2a7b7-6cc0-70c0-8d5e-2978bacbac96', 'PUBLISHER', 'pbl', 'Johann Ambrosius Barth', 'johann ambrosius barth'),
('01a2a7b7-6c9a-763d-b44e-b947efbd6304', '0', 'Manifestation', '01a2a7b7-6cc0-70c0-8d5e-2978bacbac96', 'PUBLISHER', 'pbl', 'Johann Ambrosius Barth', 'johann ambrosius barth'),
('01a2a7b7-6cdb-718b-a10c-b54d5c1b4862', '0', 'Work', '01a2a7b7-6cc0-70c0-8d5e-2ff47c591456', 'AUTHOR', 'aut', 'Charles Lutwidge Dodgson', 'charles lutwidge dodgson'),
('01a2a7b7-6c9c-77ab-b1ae-b4f9f6f18e3c', '0', 'Manifestation', '01a2a7b7-6cc0-70c0-8d5e-311b6c8c517f', 'PUBLISHER', 'pbl', 'Macmillan and Co.', 'macmillan and co'),
('01a2a7b7-6cdb-718b-a10c-be707d6662e3', '0', 'Work', '01a2a7b7-6cc0-70c0-8d5e-36d9b34bc2b2', 'AUTHOR', 'aut', 'Александр Сергеевич Пушкин', 'александр сергеевич пушкин'),
('01a2a7b7-6c9d-7191-b3ba-3ae7b9d63db3', '0', 'Manifestation', '01a2a7b7-6cc0-70c0-8d5e-3a5b504baea4', 'PRINTER', 'prt', 'Типография Александра Смирдина', 'типография александра смирдина'),
('01a2a7b7-6cdb-718b-a10c-c032ca6fda37', '0', 'Work', '01a2a7b7-6cc0-70c0-8d5e-3f015f33369b', 'AUTHOR', 'aut', 'Alexandre Dumas', 'alexandre dumas'),
('01a2a7b7-6cdb-718b-a10c-c4a3c3349bf7', '0', 'Work', '01a2a7b7-6cc0-70c0-8d5e-3f015f33369b', 'AUTHOR', 'aut', 'Alexandre Dumas', 'alexandre dumas'),
('01a2a7b7-6cdb-718b-a10c-c85768bc5170', '0', 'Work', '01a2a7b7-6cc0-70c0-8d5e-3f015f33369b', 'AUTHOR', 'aut', 'Alexandre Dumas', 'alexandre dumas');

CREATE TABLE cover (
  record_id uuid NOT NULL,
  ordinal integer NOT NULL,
  record_kind text NOT NULL,
  file_id uuid,
  source_url text,
  origin text NOT NULL
);

INSERT INTO cover OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6c9d-7191-b3ba-3e71156c4a6c', '0', 'Manifestation', '01a2a7b7-6d5b-74cb-a86b-f1dc236720dd', NULL, 'FILE'),
('01a2a7b7-6c9d-7191-b3ba-42ef18d8a2db', '0', 'Manifestation', '01a2a7b7-6d5b-74cb-a86b-f504a1cc46c3', NULL, 'FILE'),
('01a2a7b7-6c9d-7191-b3ba-457f96e74301', '0', 'Manifestation', '01a2a7b7-6d5b-74cb-a86b-fba80be30e77', NULL, 'FILE'),
('01a2a7b7-6e35-7548-a8ae-4e5fed31229d', '0', 'Work', NULL, 'https://covers.example/a.png', 'WEB');

CREATE TABLE credential (
  id uuid NOT NULL,
  user_id uuid NOT NULL,
  credential_type text NOT NULL,
  secret_hash text NOT NULL,
  name text,
  created_at timestamp with time zone NOT NULL,
  expires_at timestamp with time zone,
  last_used_at timestamp with time zone
);

INSERT INTO credential OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-65b9-72a8-b63f-486bfaee066b', '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', 'API_TOKEN', '7f1e574dbfcaec957999f9dea0aead2b78b09b6d8c194f0108ed38621b72625f', 'Fixture', '2026-12-24 11:02:23.929+00', NULL, '2026-12-24 11:02:23.969199+00');

CREATE TABLE device (
  id uuid NOT NULL,
  name text NOT NULL,
  name_key text COLLATE "C" NOT NULL
);

INSERT INTO device OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6f1a-752e-b7d1-761c2adef061', 'Reader', 'reader');

CREATE TABLE device_link (
  record_id uuid NOT NULL,
  ordinal integer NOT NULL,
  record_kind text NOT NULL,
  device_id uuid NOT NULL
);

INSERT INTO device_link OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6d85-7025-8c1b-e2f33e838be0', '0', 'File', '01a2a7b7-6f1a-752e-b7d1-761c2adef061');

CREATE TABLE expression (
  id uuid NOT NULL,
  work_id uuid NOT NULL,
  variant_of_id uuid,
  title text,
  language text,
  date jsonb,
  signed_as text,
  variant_kinds text[] DEFAULT '{}'::text[] NOT NULL,
  episode_number integer,
  serialised boolean DEFAULT false NOT NULL,
  serial_description text,
  title_key text COLLATE "C",
  filing_title text COLLATE "C"
);

INSERT INTO expression OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6cdd-76b9-9e90-075700399e1e', '01a2a7b7-6cdb-718b-a10c-a26eadcdaa88', NULL, 'Le Tour du monde en quatre-vingts jours', 'fr', '{"edtf": "1873", "text": "1873", "uncertain": false, "latestYear": 1873, "earliestYear": 1873}', NULL, '{}', NULL, 'false', NULL, 'tourdumondeenquatrevingtsjours', 'tour du monde en quatre vingts jours'),
('01a2a7b7-6ce3-74ee-ba0e-5e06eef52f20', '01a2a7b7-6cdb-718b-a10c-a26eadcdaa88', NULL, 'The Tour of the World in Eighty Days', 'en', '{"edtf": "1873", "text": "1873", "uncertain": false, "latestYear": 1873, "earliestYear": 1873}', NULL, '{}', NULL, 'false', NULL, 'touroftheworldineightydays', 'tour of the world in eighty days'),
('01a2a7b7-6ce3-74ee-ba0e-659c30370569', '01a2a7b7-6cdb-718b-a10c-a7db117ddec4', NULL, 'Voyage au centre de la Terre', 'fr', '{"edtf": "1864", "text": "1864", "uncertain": false, "latestYear": 1864, "earliestYear": 1864}', NULL, '{}', NULL, 'false', NULL, 'voyageaucentredelaterre', 'voyage au centre de la terre'),
('01a2a7b7-6ce3-74ee-ba0e-68f6caf99952', '01a2a7b7-6cdb-718b-a10c-a8a67895b465', NULL, 'Frankenstein', 'en', '{"edtf": "1818-01-01", "text": "1818-01-01", "uncertain": false, "latestYear": 1818, "earliestYear": 1818}', NULL, '{}', NULL, 'false', NULL, 'frankenstein', 'frankenstein'),
('01a2a7b7-6ce4-7448-b79c-17750fcde859', '01a2a7b7-6cdb-718b-a10c-a8a67895b465', NULL, 'Frankenstein, ou le Prométhée moderne', 'fr', '{"edtf": "1821", "text": "1821", "uncertain": false, "latestYear": 1821, "earliestYear": 1821}', NULL, '{}', NULL, 'false', NULL, 'frankenstein', 'frankenstein ou le promethee moderne'),
('01a2a7b7-6ce4-7448-b79c-1b01ef637764', '01a2a7b7-6cdb-718b-a10c-ada4a0b6f6cd', NULL, 'Zur Elektrodynamik bewegter Körper', 'de', '{"edtf": "1905", "text": "1905", "uncertain": false, "latestYear": 1905, "earliestYear": 1905}', NULL, '{}', NULL, 'false', NULL, 'zurelektrodynamikbewegterkorper', 'zur elektrodynamik bewegter korper'),
('01a2a7b7-6ce4-7448-b79c-1d17fc9648eb', '01a2a7b7-6cdb-718b-a10c-b2e3fd7a10ef', NULL, 'Annalen der Physik', 'de', '{"edtf": "1905", "text": "1905", "uncertain": false, "latestYear": 1905, "earliestYear": 1905}', NULL, '{}', NULL, 'false', NULL, 'annalenderphysik', 'annalen der physik'),
('01a2a7b7-6ce4-7448-b79c-200abe711838', '01a2a7b7-6cdb-718b-a10c-b54d5c1b4862', NULL, 'Alice''s Adventures Under Ground', 'en', '{"edtf": "1862/1864", "text": "1862–1864", "uncertain": false, "latestYear": 1864, "earliestYear": 1862}', NULL, '{}', NULL, 'false', NULL, 'alicesadventuresunderground', 'alice s adventures under ground'),
('01a2a7b7-6ce5-74b9-bfa8-98e023c60ffe', '01a2a7b7-6cdb-718b-a10c-b8363dcfbeb0', NULL, 'Beowulf', 'ang', '{"edtf": "[0975..1025]", "text": "975–1025?", "uncertain": true, "latestYear": 1025, "earliestYear": 975}', NULL, '{}', NULL, 'false', NULL, 'beowulf', 'beowulf'),
('01a2a7b7-6ce5-74b9-bfa8-a1a6b1416255', '01a2a7b7-6cdb-718b-a10c-be707d6662e3', NULL, 'Евгений Онегин', 'ru', '{"edtf": "1833", "text": "1833", "uncertain": false, "latestYear": 1833, "earliestYear": 1833}', NULL, '{}', NULL, 'false', NULL, 'евгенийонегин', 'евгений онегин'),
('01a2a7b7-6ce5-74b9-bfa8-a41c118e355a', '01a2a7b7-6cdb-718b-a10c-c032ca6fda37', NULL, 'Les Trois Mousquetaires', 'fr', '{"edtf": "1844", "text": "1844", "uncertain": false, "latestYear": 1844, "earliestYear": 1844}', NULL, '{}', NULL, 'false', NULL, 'troismousquetaires', 'trois mousquetaires'),
('01a2a7b7-6ce5-74b9-bfa8-a89c84ec5376', '01a2a7b7-6cdb-718b-a10c-c4a3c3349bf7', NULL, 'Vingt ans après', 'fr', '{"edtf": "1845", "text": "1845", "uncertain": false, "latestYear": 1845, "earliestYear": 1845}', NULL, '{}', NULL, 'false', NULL, 'vingtansapres', 'vingt ans apres'),
('01a2a7b7-6ce5-74b9-bfa8-adfb55a035d7', '01a2a7b7-6cdb-718b-a10c-c85768bc5170', NULL, 'Le Vicomte de Bragelonne', 'fr', '{"edtf": "1847", "text": "1847", "uncertain": false, "latestYear": 1847, "earliestYear": 1847}', NULL, '{}', NULL, 'false', NULL, 'vicomtedebragelonne', 'vicomte de bragelonne'),
('01a2a7b7-6e74-7657-9ac4-b0fb5a7e8b38', '01a2a7b7-6e73-74b8-8a5e-7a6d0460b779', NULL, 'Anthology', NULL, NULL, NULL, '{}', NULL, 'false', NULL, 'anthology', 'anthology');

CREATE TABLE file (
  id uuid NOT NULL,
  item_id uuid,
  picture_of_id uuid,
  publisher_id uuid,
  store_id uuid NOT NULL,
  folder_id uuid NOT NULL,
  storage_key text NOT NULL,
  name text NOT NULL,
  extension text,
  size bigint NOT NULL,
  media_type text NOT NULL,
  sha256 text NOT NULL,
  duration_seconds double precision,
  open_access boolean DEFAULT false NOT NULL,
  language text
);

INSERT INTO file OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6d5b-74cb-a86b-f1dc236720dd', NULL, '01a2a7b7-6c9d-7191-b3ba-3e71156c4a6c', NULL, '6f443090-6adc-4eae-b5b0-af07ca90b9e9', '465b4ae8-a05f-4371-a73e-b2a7a541ebeb', 'f4/01a2a7b7-6c52-7259-b14a-fe269d9e81f4.png', 'mousquetaires-1.png', 'png', '10762', 'image/png', '0214141569959f11fe3c23267b58ce1a7dbbb042c1ca2d4daf9d0e2412f69e74', NULL, 'true', NULL),
('01a2a7b7-6d5b-74cb-a86b-f504a1cc46c3', NULL, '01a2a7b7-6c9d-7191-b3ba-42ef18d8a2db', NULL, '6f443090-6adc-4eae-b5b0-af07ca90b9e9', '465b4ae8-a05f-4371-a73e-b2a7a541ebeb', 'd0/01a2a7b7-6c52-7259-b14b-01aed3fa34d0.png', 'mousquetaires-2.png', 'png', '8859', 'image/png', '11b4e32922a4460da37548719970442dfbed298c623a03b1d7d8884ddd76a319', NULL, 'true', NULL),
('01a2a7b7-6d5b-74cb-a86b-fba80be30e77', NULL, '01a2a7b7-6c9d-7191-b3ba-457f96e74301', NULL, '6f443090-6adc-4eae-b5b0-af07ca90b9e9', '465b4ae8-a05f-4371-a73e-b2a7a541ebeb', '6a/01a2a7b7-6c52-7259-b14b-06d4e4bd316a.png', 'mousquetaires-3.png', 'png', '11241', 'image/png', '319a065f4083c97177de5e67ccfa4045ad3f72363afcf4ab17f962df0b94de92', NULL, 'true', NULL),
('01a2a7b7-6da9-72a4-b961-235e8855fd66', '01a2a7b7-6d9f-764e-84e8-040674ac9a98', NULL, NULL, '6f443090-6adc-4eae-b5b0-af07ca90b9e9', '465b4ae8-a05f-4371-a73e-b2a7a541ebeb', 'eb/01a2a7b7-6b5d-750e-b040-2c13c37100eb.txt', 'TUNES_001_001_001_TRA_en.txt', 'txt', '45', 'text/plain', '7eab862e70a180eb26dcce2d1d79d18801b57d25c98d4a785e22598baf723a7f', NULL, 'true', NULL),
('01a2a7b7-6da9-72a4-b961-26f989296b73', '01a2a7b7-6d9f-764e-84e8-09eef763387a', NULL, NULL, '6f443090-6adc-4eae-b5b0-af07ca90b9e9', '465b4ae8-a05f-4371-a73e-b2a7a541ebeb', 'df/01a2a7b7-6b5d-750e-b040-3158409ff0df.txt', 'TUNES_001_001_001_TRS_fr.txt', 'txt', '37', 'text/plain', '3be19c9edf2d38817d4b78412aa0ced5cd537dc437f751be211547b91c9fce4a', NULL, 'true', NULL),
('01a2a7b7-6d85-7025-8c1b-e2f33e838be0', '01a2a7b7-6d6f-7553-9b8a-77e74046b9d5', NULL, NULL, '6f443090-6adc-4eae-b5b0-af07ca90b9e9', '465b4ae8-a05f-4371-a73e-b2a7a541ebeb', '67/01a2a7b7-6b5d-750e-b040-283db6a19867.wav', 'TUNES_001_001_001.wav', 'wav', '51244', 'audio/wav', 'c7e81e1ad7377a895616c7c3467fe9cc97395cd2fed561fca286302c53e8aa0e', '6.4', 'true', NULL);

CREATE TABLE file_check (
  id uuid NOT NULL,
  checked_at timestamp with time zone NOT NULL,
  condition text NOT NULL,
  last_intact_at timestamp with time zone
);

INSERT INTO file_check OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6d5b-74cb-a86b-f1dc236720dd', '2026-12-24 11:02:26.771163+00', 'INTACT', '2026-12-24 11:02:26.771163+00'),
('01a2a7b7-6d5b-74cb-a86b-f504a1cc46c3', '2026-12-24 11:02:26.779008+00', 'INTACT', '2026-12-24 11:02:26.779008+00'),
('01a2a7b7-6d5b-74cb-a86b-fba80be30e77', '2026-12-24 11:02:26.786017+00', 'INTACT', '2026-12-24 11:02:26.786017+00'),
('01a2a7b7-6d85-7025-8c1b-e2f33e838be0', '2026-12-24 11:02:26.791628+00', 'INTACT', '2026-12-24 11:02:26.791628+00'),
('01a2a7b7-6da9-72a4-b961-235e8855fd66', '2026-12-24 11:02:26.798419+00', 'INTACT', '2026-12-24 11:02:26.798419+00'),
('01a2a7b7-6da9-72a4-b961-26f989296b73', '2026-12-24 11:02:26.80447+00', 'INTACT', '2026-12-24 11:02:26.80447+00');

CREATE TABLE folder (
  id uuid NOT NULL,
  store_id uuid NOT NULL,
  parent_id uuid,
  name text NOT NULL,
  owner_order uuid[] DEFAULT '{}'::uuid[] NOT NULL,
  name_key text COLLATE "C" NOT NULL
);

INSERT INTO folder OVERRIDING SYSTEM VALUE VALUES
('465b4ae8-a05f-4371-a73e-b2a7a541ebeb', '6f443090-6adc-4eae-b5b0-af07ca90b9e9', NULL, 'Unsorted', '{}', 'unsorted'),
('01a2a7b7-6ea3-774c-ae37-1bd7a93793cf', '6f443090-6adc-4eae-b5b0-af07ca90b9e9', NULL, 'Shelf', '{}', 'shelf');

CREATE TABLE folder_link (
  record_id uuid NOT NULL,
  ordinal integer NOT NULL,
  record_kind text NOT NULL,
  folder_id uuid NOT NULL,
  linked_at text COLLATE "C" NOT NULL
);

INSERT INTO folder_link OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6e74-7657-9ac4-b7154ca47968', '0', 'Manifestation', '01a2a7b7-6ea3-774c-ae37-1bd7a93793cf', '2026-12-24T11:02:26.261Z');

CREATE TABLE genre (
  id uuid NOT NULL,
  parent_id uuid,
  name text NOT NULL,
  path text NOT NULL,
  key text COLLATE "C" NOT NULL
);

INSERT INTO genre OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6e37-7242-addc-defbe8bd0ef9', NULL, 'Tale', 'Tale', 'tale');

CREATE TABLE genre_link (
  record_id uuid NOT NULL,
  ordinal integer NOT NULL,
  record_kind text NOT NULL,
  genre_id uuid NOT NULL
);

INSERT INTO genre_link OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6e35-7548-a8ae-4e5fed31229d', '0', 'Work', '01a2a7b7-6e37-7242-addc-defbe8bd0ef9');

CREATE TABLE identifier (
  record_id uuid NOT NULL,
  ordinal integer NOT NULL,
  record_kind text NOT NULL,
  scheme text NOT NULL,
  value text NOT NULL,
  misprinted boolean DEFAULT false NOT NULL,
  key text COLLATE "C" NOT NULL
);

INSERT INTO identifier OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6c9a-763d-b44e-b76480b1befc', '0', 'Manifestation', 'doi', '10.1002/andp.19053221004', 'false', '10.1002/andp.19053221004'),
('01a2a7b7-6e74-7657-9ac4-b7154ca47968', '0', 'Manifestation', 'isbn', '9780306406157', 'false', '9780306406157');

CREATE TABLE import_run (
  id uuid NOT NULL,
  paths text[] DEFAULT '{}'::text[] NOT NULL,
  created_count integer NOT NULL,
  updated_count integer NOT NULL,
  unchanged_count integer NOT NULL,
  failed_count integer NOT NULL,
  problems jsonb NOT NULL,
  undone_at timestamp with time zone
);

INSERT INTO import_run OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{catalogue}', '21', '0', '0', '0', '[]', NULL);

CREATE TABLE item_type (
  id uuid NOT NULL,
  name text NOT NULL,
  suffix text NOT NULL,
  description text,
  requires_language boolean DEFAULT false NOT NULL,
  file_extensions text[] DEFAULT '{}'::text[] NOT NULL,
  active boolean DEFAULT true NOT NULL,
  created_at timestamp with time zone NOT NULL,
  created_by_id uuid,
  name_key text COLLATE "C" NOT NULL,
  suffix_key text COLLATE "C" NOT NULL
);

INSERT INTO item_type OVERRIDING SYSTEM VALUE VALUES
('e8bb1886-1504-4db6-bbc3-b883a870bf77', 'Translation', '_TRA', NULL, 'true', '{pdf,txt,docx}', 'true', '2026-12-24 11:02:23.595341+00', NULL, 'translation', '_tra'),
('1a52d97b-7989-496a-a643-b33ac392a161', 'Transcription', '_TRS', NULL, 'true', '{pdf,txt,docx}', 'true', '2026-12-24 11:02:23.595341+00', NULL, 'transcription', '_trs'),
('c41a5ee3-158f-4ec8-ab6e-682b93a9d6fb', 'Booklet', '_livret', NULL, 'false', '{pdf,jpg,png,tif}', 'true', '2026-12-24 11:02:23.595341+00', NULL, 'booklet', '_livret'),
('5ecdbd0c-d97c-430d-a634-206b16508060', 'Sleeve', '_pochette', NULL, 'false', '{pdf,jpg,png,tif}', 'true', '2026-12-24 11:02:23.595341+00', NULL, 'sleeve', '_pochette');

CREATE TABLE lookalike (
  record_id uuid NOT NULL,
  ordinal integer NOT NULL,
  record_kind text NOT NULL,
  other_id uuid NOT NULL
);

INSERT INTO lookalike OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6f51-7681-a09f-51ee7233962f', '0', 'Agent', '01a2a7b7-6f63-71a8-9ada-c74b8bd9e15a');

CREATE TABLE loose_bytes (
  store_id uuid NOT NULL,
  storage_key text NOT NULL,
  store_path text,
  writer integer
);

INSERT INTO loose_bytes OVERRIDING SYSTEM VALUE VALUES
('355e9087-fb45-4f6a-a260-39462ad8ee59', '00/loose', NULL, NULL);

CREATE TABLE manifestation (
  id uuid NOT NULL,
  expression_id uuid NOT NULL,
  host_id uuid,
  entry_type text DEFAULT 'BOOK'::text NOT NULL,
  title text,
  subtitle text,
  non_filing_article text,
  incipit text,
  short_label text,
  citation_key text,
  host_title text,
  set_title text,
  edition text,
  places text[] DEFAULT '{}'::text[] NOT NULL,
  date jsonb,
  censor_date jsonb,
  volume text,
  number text,
  part text,
  volume_count integer,
  pages text,
  page_count integer,
  degree text,
  institution text,
  description text,
  rights text,
  production_credit text,
  maturity_rating text,
  urls text[] DEFAULT '{}'::text[] NOT NULL,
  other_names text[] DEFAULT '{}'::text[] NOT NULL,
  added_on date,
  years int4range,
  isbn13 text,
  isbn10 text,
  slug text,
  author_slug text,
  sort_key text,
  order_key text COLLATE "C",
  filing_title text COLLATE "C",
  filing_author text COLLATE "C",
  added_day text COLLATE "C"
);

INSERT INTO manifestation OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6c92-72ee-9817-907367ebb493', '01a2a7b7-6cdd-76b9-9e90-075700399e1e', NULL, 'BOOK', 'Le Tour du monde en quatre-vingts jours', NULL, NULL, NULL, NULL, 'verne1873tour', NULL, NULL, NULL, '{Paris}', '{"edtf": "1873", "text": "1873", "uncertain": false, "latestYear": 1873, "earliestYear": 1873}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', '{}', NULL, '[1873,1874)', NULL, NULL, 'le-tour-du-monde-en-quatre-vingts-jours-fr', 'verne-jules', 'tour-du-monde-en-quatre-vingts-jours-fr', 'tour-du-monde-en-quatre-vingts-jours  fr', 'tour du monde en quatre vingts jours  0041873', 'verne jules', '2026-12-24'),
('01a2a7b7-6c92-72ee-9817-963fb7d21104', '01a2a7b7-6ce3-74ee-ba0e-5e06eef52f20', NULL, 'BOOK', 'The Tour of the World in Eighty Days', NULL, NULL, NULL, NULL, 'verne1873tour-en', NULL, NULL, NULL, '{Boston}', '{"edtf": "1873", "text": "1873", "uncertain": false, "latestYear": 1873, "earliestYear": 1873}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', '{}', NULL, '[1873,1874)', NULL, NULL, 'the-tour-of-the-world-in-eighty-days-en', 'verne-jules', 'tour-of-the-world-in-eighty-days-en', 'tour-of-the-world-in-eighty-days  en', 'tour of the world in eighty days  0041873', 'verne jules', '2026-12-24'),
('01a2a7b7-6c92-72ee-9817-9ba5f56297de', '01a2a7b7-6ce3-74ee-ba0e-659c30370569', NULL, 'BOOK', 'Voyage au centre de la Terre', NULL, NULL, NULL, NULL, 'verne1864voyage', NULL, NULL, NULL, '{Paris}', '{"edtf": "1864", "text": "1864", "uncertain": false, "latestYear": 1864, "earliestYear": 1864}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', '{}', NULL, '[1864,1865)', NULL, NULL, 'voyage-au-centre-de-la-terre-fr', 'verne-jules', 'voyage-au-centre-de-la-terre-fr', 'voyage-au-centre-de-la-terre  fr', 'voyage au centre de la terre  0041864', 'verne jules', '2026-12-24'),
('01a2a7b7-6c94-7279-a258-b8c8184017e1', '01a2a7b7-6ce3-74ee-ba0e-68f6caf99952', NULL, 'MVBOOK', 'Frankenstein', 'or, The Modern Prometheus', NULL, NULL, NULL, 'shelley1818', NULL, NULL, NULL, '{London}', '{"edtf": "1818-01-01", "text": "1818-01-01", "uncertain": false, "latestYear": 1818, "earliestYear": 1818}', NULL, NULL, NULL, NULL, '3', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', '{}', NULL, '[1818,1819)', NULL, NULL, 'frankenstein-en', 'shelley-mary-wollstonecraft', 'frankenstein-en', 'frankenstein  en', 'frankenstein  0041818', 'shelley mary wollstonecraft', '2026-12-24'),
('01a2a7b7-6c95-7235-b149-22f00f0d7a78', '01a2a7b7-6ce3-74ee-ba0e-68f6caf99952', NULL, 'BOOK', 'Frankenstein', 'or, The Modern Prometheus', NULL, NULL, NULL, 'shelley1831', NULL, NULL, 'Revised', '{London}', '{"edtf": "1831", "text": "1831", "uncertain": false, "latestYear": 1831, "earliestYear": 1831}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', '{}', NULL, '[1831,1832)', NULL, NULL, 'frankenstein-en-2', 'shelley-mary-wollstonecraft', 'frankenstein-en', 'frankenstein  en', 'frankenstein  0041831', 'shelley mary wollstonecraft', '2026-12-24'),
('01a2a7b7-6c95-7235-b149-26aba4bb3aa9', '01a2a7b7-6ce4-7448-b79c-17750fcde859', NULL, 'BOOK', 'Frankenstein, ou le Prométhée moderne', NULL, NULL, NULL, NULL, 'shelley1821fr', NULL, NULL, NULL, '{Paris}', '{"edtf": "1821", "text": "1821", "uncertain": false, "latestYear": 1821, "earliestYear": 1821}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', '{}', NULL, '[1821,1822)', NULL, NULL, 'frankenstein-ou-le-promethee-moderne-fr', 'shelley-mary-wollstonecraft', 'frankenstein-ou-le-promethee-moderne-fr', 'frankenstein-ou-le-promethee-moderne  fr', 'frankenstein ou le promethee moderne  0041821', 'shelley mary wollstonecraft', '2026-12-24'),
('01a2a7b7-6c9a-763d-b44e-b76480b1befc', '01a2a7b7-6ce4-7448-b79c-1b01ef637764', '01a2a7b7-6c9a-763d-b44e-b947efbd6304', 'ARTICLE', 'Zur Elektrodynamik bewegter Körper', NULL, NULL, NULL, NULL, 'einstein1905', 'Annalen der Physik', NULL, NULL, '{Leipzig}', '{"edtf": "1905", "text": "1905", "uncertain": false, "latestYear": 1905, "earliestYear": 1905}', NULL, '17', '10', NULL, NULL, '891–921', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', '{}', NULL, '[1905,1906)', NULL, NULL, 'zur-elektrodynamik-bewegter-korper-de', 'einstein-albert', 'zur-elektrodynamik-bewegter-korper-de', 'zur-elektrodynamik-bewegter-korper  de', 'zur elektrodynamik bewegter korper  0041905  00217  00210', 'einstein albert', '2026-12-24'),
('01a2a7b7-6c9a-763d-b44e-b947efbd6304', '01a2a7b7-6ce4-7448-b79c-1d17fc9648eb', NULL, 'PERIODICAL', 'Annalen der Physik', NULL, NULL, NULL, NULL, 'annalen1905', NULL, NULL, NULL, '{Leipzig}', '{"edtf": "1905", "text": "1905", "uncertain": false, "latestYear": 1905, "earliestYear": 1905}', NULL, '17', '10', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', '{}', NULL, '[1905,1906)', NULL, NULL, 'annalen-der-physik-de', 'anonymous', 'annalen-der-physik-de', 'annalen-der-physik  de', 'annalen der physik  0041905  00217  00210', NULL, '2026-12-24'),
('01a2a7b7-6c9b-7727-927d-a8e01d48d24b', '01a2a7b7-6ce4-7448-b79c-200abe711838', NULL, 'UNPUBLISHED', 'Alice''s Adventures Under Ground', NULL, NULL, NULL, NULL, 'carroll_1864', NULL, NULL, NULL, '{}', '{"edtf": "1862/1864", "text": "1862–1864", "uncertain": false, "latestYear": 1864, "earliestYear": 1862}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', '{}', NULL, '[1862,1865)', NULL, NULL, 'alices-adventures-under-ground-en', 'dodgson-charles-lutwidge', 'alices-adventures-under-ground-en', 'alices-adventures-under-ground  en', 'alice s adventures under ground  0041862', 'dodgson charles lutwidge', '2026-12-24'),
('01a2a7b7-6c9c-77ab-b1ae-b4f9f6f18e3c', '01a2a7b7-6ce4-7448-b79c-200abe711838', NULL, 'BOOK', 'Alice''s Adventures Under Ground', NULL, NULL, NULL, NULL, 'carroll_1886', NULL, NULL, NULL, '{London,"New York"}', '{"edtf": "1886", "text": "1886", "uncertain": false, "latestYear": 1886, "earliestYear": 1886}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', '{}', NULL, '[1886,1887)', NULL, NULL, 'alices-adventures-under-ground-en-2', 'dodgson-charles-lutwidge', 'alices-adventures-under-ground-en', 'alices-adventures-under-ground  en', 'alice s adventures under ground  0041886', 'dodgson charles lutwidge', '2026-12-24'),
('01a2a7b7-6c9c-77ab-b1ae-b89f152b7dd2', '01a2a7b7-6ce5-74b9-bfa8-98e023c60ffe', NULL, 'UNPUBLISHED', NULL, NULL, NULL, 'Hwæt we Gardena in geardagum', 'Beowulf', 'beowulf', NULL, NULL, NULL, '{}', '{"edtf": "[0975..1025]", "text": "975–1025?", "uncertain": true, "latestYear": 1025, "earliestYear": 975}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', '{}', NULL, '[975,1026)', NULL, NULL, 'beowulf-ang', 'anonymous', 'beowulf-ang', 'beowulf  ang', 'beowulf  003975', NULL, '2026-12-24'),
('01a2a7b7-6c9d-7191-b3ba-3ae7b9d63db3', '01a2a7b7-6ce5-74b9-bfa8-a1a6b1416255', NULL, 'BOOK', 'Евгений Онегин', NULL, NULL, NULL, NULL, 'pushkin_1833', NULL, NULL, NULL, '{Санкт-Петербург}', '{"edtf": "1833", "text": "1833", "uncertain": false, "latestYear": 1833, "earliestYear": 1833}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', '{}', NULL, '[1833,1834)', NULL, NULL, 'evgeniy-onegin-ru', 'pushkin-aleksandr-sergeevich', 'evgeniy-onegin-ru', 'evgeniy-onegin  ru', 'евгений онегин  0041833', 'пушкин александр сергеевич', '2026-12-24'),
('01a2a7b7-6c9d-7191-b3ba-3e71156c4a6c', '01a2a7b7-6ce5-74b9-bfa8-a41c118e355a', NULL, 'BOOK', 'Les Trois Mousquetaires', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', '{"edtf": "1844", "text": "1844", "uncertain": false, "latestYear": 1844, "earliestYear": 1844}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', '{}', NULL, '[1844,1845)', NULL, NULL, 'les-trois-mousquetaires-fr', 'dumas-alexandre', 'trois-mousquetaires-01_trois-mousquetaires-fr', 'trois-mousquetaires 01a2a7b7-6cc6-7289-9093-6c8fbd2df7fa bff0000000000000 trois-mousquetaires  fr', 'trois mousquetaires  0041844', 'dumas alexandre', '2026-12-24'),
('01a2a7b7-6c9d-7191-b3ba-42ef18d8a2db', '01a2a7b7-6ce5-74b9-bfa8-a89c84ec5376', NULL, 'BOOK', 'Vingt ans après', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', '{"edtf": "1845", "text": "1845", "uncertain": false, "latestYear": 1845, "earliestYear": 1845}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', '{}', NULL, '[1845,1846)', NULL, NULL, 'vingt-ans-apres-fr', 'dumas-alexandre', 'trois-mousquetaires-02_vingt-ans-apres-fr', 'trois-mousquetaires 01a2a7b7-6cc6-7289-9093-6c8fbd2df7fa c000000000000000 vingt-ans-apres  fr', 'vingt ans apres  0041845', 'dumas alexandre', '2026-12-24'),
('01a2a7b7-6c9d-7191-b3ba-457f96e74301', '01a2a7b7-6ce5-74b9-bfa8-adfb55a035d7', NULL, 'BOOK', 'Le Vicomte de Bragelonne', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', '{"edtf": "1847", "text": "1847", "uncertain": false, "latestYear": 1847, "earliestYear": 1847}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', '{}', NULL, '[1847,1848)', NULL, NULL, 'le-vicomte-de-bragelonne-fr', 'dumas-alexandre', 'trois-mousquetaires-03_vicomte-de-bragelonne-fr', 'trois-mousquetaires 01a2a7b7-6cc6-7289-9093-6c8fbd2df7fa c008000000000000 vicomte-de-bragelonne  fr', 'vicomte de bragelonne  0041847', 'dumas alexandre', '2026-12-24'),
('01a2a7b7-6e74-7657-9ac4-b7154ca47968', '01a2a7b7-6e74-7657-9ac4-b0fb5a7e8b38', NULL, 'BOOK', 'Anthology', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, E'{"NULL","a, \\"b\\""}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', '{}', '2020-02-01', NULL, '9780306406157', '0306406152', 'anthology', 'anonymous', 'anthology', 'anthology  ', 'anthology', NULL, '2020-02-01');

CREATE TABLE migration (
  id integer DEFAULT nextval('migration_id_seq'::regclass) NOT NULL,
  "timestamp" bigint NOT NULL,
  name character varying NOT NULL
);

INSERT INTO migration OVERRIDING SYSTEM VALUE VALUES
('1', '1797724800000', 'FirstRelease1797724800000');

CREATE TABLE note (
  record_id uuid NOT NULL,
  ordinal integer NOT NULL,
  record_kind text NOT NULL,
  note_type text NOT NULL,
  text text NOT NULL
);

INSERT INTO note OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6e35-7548-a8ae-4e5fed31229d', '0', 'Work', 'general', E'Čeština, 日本語, 𝄞, "quotes", it''s, a	tab, a back\\slash, {braces},
\\.
and \\N');

CREATE TABLE pending_change (
  changeset_id uuid NOT NULL,
  record_id uuid NOT NULL,
  kind text NOT NULL,
  is_public boolean NOT NULL,
  is_evident boolean NOT NULL,
  is_new boolean NOT NULL,
  is_moved boolean NOT NULL
);

INSERT INTO pending_change OVERRIDING SYSTEM VALUE VALUES
('f861fd16-5237-4b3e-82e9-7c7b8a215f0c', '01a2a7b7-6e35-7548-a8ae-4e5fed31229d', 'Work', 'true', 'true', 'false', 'false');

CREATE TABLE rating (
  record_id uuid NOT NULL,
  ordinal integer NOT NULL,
  record_kind text NOT NULL,
  source text NOT NULL,
  stars double precision NOT NULL,
  key text COLLATE "C" NOT NULL
);

INSERT INTO rating OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6e35-7548-a8ae-4e5fed31229d', '0', 'Work', 'Gazette', '3.5', 'gazette');

CREATE TABLE record (
  id uuid NOT NULL,
  kind text NOT NULL,
  label text NOT NULL,
  version integer NOT NULL,
  visibility text DEFAULT 'PUBLIC'::text NOT NULL,
  is_public boolean NOT NULL,
  quality text DEFAULT 'DRAFT'::text NOT NULL,
  information text,
  private_note text,
  created_at timestamp with time zone NOT NULL,
  updated_at timestamp with time zone NOT NULL,
  deleted_at timestamp with time zone,
  created_by_id uuid,
  updated_by_id uuid,
  deleted_by_id uuid,
  merged_into_id uuid
);

INSERT INTO record OVERRIDING SYSTEM VALUE VALUES
('6f443090-6adc-4eae-b5b0-af07ca90b9e9', 'Store', 'Main store', '1', 'HIDDEN', 'false', 'DRAFT', NULL, NULL, '2026-12-24 11:02:23.595341+00', '2026-12-24 11:02:23.595341+00', NULL, NULL, NULL, NULL, NULL),
('465b4ae8-a05f-4371-a73e-b2a7a541ebeb', 'Folder', 'Unsorted', '1', 'HIDDEN', 'false', 'DRAFT', NULL, NULL, '2026-12-24 11:02:23.595341+00', '2026-12-24 11:02:23.595341+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cc0-70c0-8d5d-f84affa80ecd', 'Agent', 'Jules Verne', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cc0-70c0-8d5d-fdf81e131b84', 'Agent', 'J. Hetzel et Cie', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cc0-70c0-8d5e-0039ea44c73a', 'Agent', 'George Makepeace Towle', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cc0-70c0-8d5e-04e509b27930', 'Agent', 'James R. Osgood and Company', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cc0-70c0-8d5e-0bd61292d617', 'Agent', 'J. Hetzel', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cc0-70c0-8d5e-0c5af1b823f3', 'Agent', 'Mary Wollstonecraft Shelley', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cc0-70c0-8d5e-102768a8455e', 'Agent', 'Lackington, Hughes, Harding, Mavor, & Jones', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cc0-70c0-8d5e-16d61940a5b4', 'Agent', 'Henry Colburn', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cc0-70c0-8d5e-19e646926d1e', 'Agent', 'Richard Bentley', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cc0-70c0-8d5e-1dd781e6985b', 'Agent', 'Jules Saladin', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cc0-70c0-8d5e-22bb360cfae0', 'Agent', 'Corréard', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cc0-70c0-8d5e-2587f976ead2', 'Agent', 'Albert Einstein', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cc0-70c0-8d5e-2978bacbac96', 'Agent', 'Johann Ambrosius Barth', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cc0-70c0-8d5e-2ff47c591456', 'Agent', 'Charles Lutwidge Dodgson', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cc0-70c0-8d5e-311b6c8c517f', 'Agent', 'Macmillan and Co.', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cc0-70c0-8d5e-36d9b34bc2b2', 'Agent', 'Александр Сергеевич Пушкин', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cc0-70c0-8d5e-3a5b504baea4', 'Agent', 'Типография Александра Смирдина', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cc0-70c0-8d5e-3f015f33369b', 'Agent', 'Alexandre Dumas', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cc6-7289-9093-6c8fbd2df7fa', 'Series', 'Les Trois Mousquetaires', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cdb-718b-a10c-a26eadcdaa88', 'Work', 'Le Tour du monde en quatre-vingts jours', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cdd-76b9-9e90-075700399e1e', 'Expression', 'Le Tour du monde en quatre-vingts jours', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6ce2-7218-9bc7-dacff318acf6', 'Series', 'Voyages extraordinaires', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6c92-72ee-9817-907367ebb493', 'Manifestation', 'Le Tour du monde en quatre-vingts jours', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6ce3-74ee-ba0e-5e06eef52f20', 'Expression', 'The Tour of the World in Eighty Days', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6c92-72ee-9817-963fb7d21104', 'Manifestation', 'The Tour of the World in Eighty Days', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6ce3-74ee-ba0e-61a48e5487b6', 'Item', 'Demo library, Case 4, shelf 2', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cdb-718b-a10c-a7db117ddec4', 'Work', 'Voyage au centre de la Terre', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6ce3-74ee-ba0e-659c30370569', 'Expression', 'Voyage au centre de la Terre', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6c92-72ee-9817-9ba5f56297de', 'Manifestation', 'Voyage au centre de la Terre', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cdb-718b-a10c-a8a67895b465', 'Work', 'Frankenstein', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6ce3-74ee-ba0e-68f6caf99952', 'Expression', 'Frankenstein', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6c94-7279-a258-b8c8184017e1', 'Manifestation', 'Frankenstein', '1', 'PUBLIC', 'true', 'DRAFT', 'Published anonymously.', NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6ce4-7448-b79c-13399d9d87c5', 'Series', 'Standard Novels', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6c95-7235-b149-22f00f0d7a78', 'Manifestation', 'Frankenstein', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6ce4-7448-b79c-17750fcde859', 'Expression', 'Frankenstein, ou le Prométhée moderne', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6c95-7235-b149-26aba4bb3aa9', 'Manifestation', 'Frankenstein, ou le Prométhée moderne', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cdb-718b-a10c-ada4a0b6f6cd', 'Work', 'Zur Elektrodynamik bewegter Körper', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6ce4-7448-b79c-1b01ef637764', 'Expression', 'Zur Elektrodynamik bewegter Körper', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6c9a-763d-b44e-b76480b1befc', 'Manifestation', 'Zur Elektrodynamik bewegter Körper', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cdb-718b-a10c-b2e3fd7a10ef', 'Work', 'Annalen der Physik, vol. 17, no. 10', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6ce4-7448-b79c-1d17fc9648eb', 'Expression', 'Annalen der Physik', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6c9a-763d-b44e-b947efbd6304', 'Manifestation', 'Annalen der Physik, vol. 17, no. 10', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cdb-718b-a10c-b54d5c1b4862', 'Work', 'Alice''s Adventures Under Ground', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6ce4-7448-b79c-200abe711838', 'Expression', 'Alice''s Adventures Under Ground', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6c9b-7727-927d-a8e01d48d24b', 'Manifestation', 'Alice''s Adventures Under Ground', '1', 'PUBLIC', 'true', 'DRAFT', 'Written out and illustrated by the author for Alice Liddell. Printed in facsimile as [carroll_1886].', NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6ce4-7448-b79c-244b21baad06', 'Item', 'British Library, Add MS 46700', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6c9c-77ab-b1ae-b4f9f6f18e3c', 'Manifestation', 'Alice''s Adventures Under Ground', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cdb-718b-a10c-b8363dcfbeb0', 'Work', 'Beowulf', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6ce5-74b9-bfa8-98e023c60ffe', 'Expression', 'Beowulf', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6c9c-77ab-b1ae-b89f152b7dd2', 'Manifestation', 'Beowulf', '1', 'PUBLIC', 'true', 'DRAFT', 'The poem has no title in its only manuscript.', NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6ce5-74b9-bfa8-9f3f3327161f', 'Item', 'British Library, Cotton MS Vitellius A XV', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cdb-718b-a10c-be707d6662e3', 'Work', 'Евгений Онегин', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6ce5-74b9-bfa8-a1a6b1416255', 'Expression', 'Евгений Онегин', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6c9d-7191-b3ba-3ae7b9d63db3', 'Manifestation', 'Евгений Онегин', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cdb-718b-a10c-c032ca6fda37', 'Work', 'Les Trois Mousquetaires', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6ce5-74b9-bfa8-a41c118e355a', 'Expression', 'Les Trois Mousquetaires', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cdb-718b-a10c-c4a3c3349bf7', 'Work', 'Vingt ans après', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6ce5-74b9-bfa8-a89c84ec5376', 'Expression', 'Vingt ans après', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6cdb-718b-a10c-c85768bc5170', 'Work', 'Le Vicomte de Bragelonne', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6ce5-74b9-bfa8-adfb55a035d7', 'Expression', 'Le Vicomte de Bragelonne', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6c9d-7191-b3ba-3e71156c4a6c', 'Manifestation', 'Les Trois Mousquetaires', '2', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6c9d-7191-b3ba-42ef18d8a2db', 'Manifestation', 'Vingt ans après', '2', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6c9d-7191-b3ba-457f96e74301', 'Manifestation', 'Le Vicomte de Bragelonne', '2', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6d5b-74cb-a86b-f1dc236720dd', 'File', 'mousquetaires-1.png', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6d5b-74cb-a86b-f504a1cc46c3', 'File', 'mousquetaires-2.png', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6d5b-74cb-a86b-fba80be30e77', 'File', 'mousquetaires-3.png', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6d6f-7553-9b8a-69b951a475a3', 'Fonds', 'Traditional tunes', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6d6f-7553-9b8a-6fd5bb90d7f4', 'Corpus', 'France', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6d6f-7553-9b8a-7364e60ac907', 'Collection', 'Songs for children', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6d6f-7553-9b8a-77e74046b9d5', 'Item', 'Au clair de la lune, opening bars (synthesised)', '2', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6d9f-764e-84e8-040674ac9a98', 'Item', 'TUNES_001_001_001_TRA_en', '2', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6d9f-764e-84e8-09eef763387a', 'Item', 'TUNES_001_001_001_TRS_fr', '2', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6da9-72a4-b961-235e8855fd66', 'File', 'TUNES_001_001_001_TRA_en.txt', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6da9-72a4-b961-26f989296b73', 'File', 'TUNES_001_001_001_TRS_fr.txt', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:25.785+00', NULL, NULL, NULL, NULL, NULL),
('01a2a7b7-6e10-704c-b499-4471ae0bd3e9', 'Work', 'Sequel', '1', 'HIDDEN', 'false', 'DRAFT', NULL, NULL, '2026-12-24 11:02:26.065+00', '2026-12-24 11:02:26.065+00', NULL, '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', NULL, NULL),
('01a2a7b7-6e35-7548-a8ae-4e5fed31229d', 'Work', 'Described', '1', 'PUBLIC', 'true', 'DRAFT', NULL, E'Čeština, 日本語, 𝄞, "quotes", it''s, a	tab, a back\\slash, {braces},
\\.
and \\N', '2026-12-24 11:02:26.109+00', '2026-12-24 11:02:26.109+00', NULL, '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', NULL, NULL),
('01a2a7b7-6e73-74b8-8a5e-7a6d0460b779', 'Work', 'Anthology', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:26.17+00', '2026-12-24 11:02:26.17+00', NULL, '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', NULL, NULL),
('01a2a7b7-6e74-7657-9ac4-b0fb5a7e8b38', 'Expression', 'Anthology', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:26.17+00', '2026-12-24 11:02:26.17+00', NULL, '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', NULL, NULL),
('01a2a7b7-6ea3-774c-ae37-1bd7a93793cf', 'Folder', 'Shelf', '1', 'HIDDEN', 'false', 'DRAFT', NULL, NULL, '2026-12-24 11:02:26.214+00', '2026-12-24 11:02:26.214+00', NULL, '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', NULL, NULL),
('01a2a7b7-6e74-7657-9ac4-b7154ca47968', 'Manifestation', 'Anthology', '2', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:26.17+00', '2026-12-24 11:02:26.262+00', NULL, '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', NULL, NULL),
('01a2a7b7-6f1a-752e-b7d1-761c2adef061', 'Device', 'Reader', '1', 'HIDDEN', 'false', 'DRAFT', NULL, NULL, '2026-12-24 11:02:26.332+00', '2026-12-24 11:02:26.332+00', NULL, '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', NULL, NULL),
('01a2a7b7-6d85-7025-8c1b-e2f33e838be0', 'File', 'TUNES_001_001_001.wav', '2', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:25.785+00', '2026-12-24 11:02:26.353+00', NULL, NULL, '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', NULL, NULL),
('01a2a7b7-6f63-71a8-9ada-c74b8bd9e15a', 'Agent', 'Anonymus', '1', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:26.404+00', '2026-12-24 11:02:26.404+00', NULL, '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', NULL, NULL),
('01a2a7b7-6f79-756a-817e-bb191363708c', 'Agent', 'Anonyme', '2', 'PUBLIC', 'false', 'DRAFT', NULL, NULL, '2026-12-24 11:02:26.425+00', '2026-12-24 11:02:26.486+00', '2026-12-24 11:02:26.486+00', '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', '01a2a7b7-6f51-7681-a09f-51ee7233962f'),
('01a2a7b7-6f51-7681-a09f-51ee7233962f', 'Agent', 'Anon', '3', 'PUBLIC', 'true', 'DRAFT', NULL, NULL, '2026-12-24 11:02:26.386+00', '2026-12-24 11:02:26.486+00', NULL, '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', NULL, NULL),
('01a2a7b7-6fd8-77f0-86b3-240df278707d', 'Work', 'Withdrawn', '2', 'PUBLIC', 'false', 'DRAFT', NULL, NULL, '2026-12-24 11:02:26.52+00', '2026-12-24 11:02:26.65+00', '2026-12-24 11:02:26.65+00', '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', '01a2a7b7-65b2-7638-b70b-5a3e9df07a19', NULL);

CREATE TABLE review (
  record_id uuid NOT NULL,
  ordinal integer NOT NULL,
  record_kind text NOT NULL,
  source text NOT NULL,
  text text NOT NULL,
  url text
);

INSERT INTO review OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6e35-7548-a8ae-4e5fed31229d', '0', 'Work', 'Gazette', 'Good', NULL);

CREATE TABLE revision (
  record_id uuid NOT NULL,
  version integer NOT NULL,
  changeset_id uuid NOT NULL,
  changes jsonb NOT NULL
);

INSERT INTO revision OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6cc0-70c0-8d5d-f84affa80ecd', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6cc0-70c0-8d5d-fdf81e131b84', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6cc0-70c0-8d5e-0039ea44c73a', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6cc0-70c0-8d5e-04e509b27930', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6cc0-70c0-8d5e-0bd61292d617', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6cc0-70c0-8d5e-0c5af1b823f3', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6cc0-70c0-8d5e-102768a8455e', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6cc0-70c0-8d5e-16d61940a5b4', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6cc0-70c0-8d5e-19e646926d1e', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6cc0-70c0-8d5e-1dd781e6985b', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6cc0-70c0-8d5e-22bb360cfae0', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6cc0-70c0-8d5e-2587f976ead2', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6cc0-70c0-8d5e-2978bacbac96', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6cc0-70c0-8d5e-2ff47c591456', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6cc0-70c0-8d5e-311b6c8c517f', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6cc0-70c0-8d5e-36d9b34bc2b2', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6cc0-70c0-8d5e-3a5b504baea4', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6cc0-70c0-8d5e-3f015f33369b', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6cc6-7289-9093-6c8fbd2df7fa', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6cdb-718b-a10c-a26eadcdaa88', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6cdd-76b9-9e90-075700399e1e', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6ce2-7218-9bc7-dacff318acf6', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6c92-72ee-9817-907367ebb493', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6ce3-74ee-ba0e-5e06eef52f20', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6c92-72ee-9817-963fb7d21104', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6ce3-74ee-ba0e-61a48e5487b6', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6cdb-718b-a10c-a7db117ddec4', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6ce3-74ee-ba0e-659c30370569', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6c92-72ee-9817-9ba5f56297de', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6cdb-718b-a10c-a8a67895b465', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6ce3-74ee-ba0e-68f6caf99952', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6c94-7279-a258-b8c8184017e1', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6ce4-7448-b79c-13399d9d87c5', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6c95-7235-b149-22f00f0d7a78', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6ce4-7448-b79c-17750fcde859', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6c95-7235-b149-26aba4bb3aa9', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6cdb-718b-a10c-ada4a0b6f6cd', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6ce4-7448-b79c-1b01ef637764', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6c9a-763d-b44e-b76480b1befc', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6cdb-718b-a10c-b2e3fd7a10ef', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6ce4-7448-b79c-1d17fc9648eb', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6c9a-763d-b44e-b947efbd6304', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6cdb-718b-a10c-b54d5c1b4862', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6ce4-7448-b79c-200abe711838', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6c9b-7727-927d-a8e01d48d24b', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6ce4-7448-b79c-244b21baad06', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6c9c-77ab-b1ae-b4f9f6f18e3c', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6cdb-718b-a10c-b8363dcfbeb0', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6ce5-74b9-bfa8-98e023c60ffe', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6c9c-77ab-b1ae-b89f152b7dd2', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6ce5-74b9-bfa8-9f3f3327161f', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6cdb-718b-a10c-be707d6662e3', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6ce5-74b9-bfa8-a1a6b1416255', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6c9d-7191-b3ba-3ae7b9d63db3', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6cdb-718b-a10c-c032ca6fda37', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6ce5-74b9-bfa8-a41c118e355a', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6c9d-7191-b3ba-3e71156c4a6c', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6cdb-718b-a10c-c4a3c3349bf7', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6ce5-74b9-bfa8-a89c84ec5376', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6c9d-7191-b3ba-42ef18d8a2db', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6cdb-718b-a10c-c85768bc5170', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6ce5-74b9-bfa8-adfb55a035d7', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6c9d-7191-b3ba-457f96e74301', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6c9d-7191-b3ba-3e71156c4a6c', '2', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{"covers": {"after": [{"fileId": "01a2a7b7-6d5b-74cb-a86b-f1dc236720dd", "sourceUrl": null}], "before": []}}'),
('01a2a7b7-6c9d-7191-b3ba-42ef18d8a2db', '2', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{"covers": {"after": [{"fileId": "01a2a7b7-6d5b-74cb-a86b-f504a1cc46c3", "sourceUrl": null}], "before": []}}'),
('01a2a7b7-6c9d-7191-b3ba-457f96e74301', '2', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{"covers": {"after": [{"fileId": "01a2a7b7-6d5b-74cb-a86b-fba80be30e77", "sourceUrl": null}], "before": []}}'),
('01a2a7b7-6d5b-74cb-a86b-f1dc236720dd', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6d5b-74cb-a86b-f504a1cc46c3', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6d5b-74cb-a86b-fba80be30e77', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6d6f-7553-9b8a-69b951a475a3', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6d6f-7553-9b8a-6fd5bb90d7f4', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6d6f-7553-9b8a-7364e60ac907', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6d6f-7553-9b8a-77e74046b9d5', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6d6f-7553-9b8a-77e74046b9d5', '2', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{"fileId": {"after": "01a2a7b7-6d85-7025-8c1b-e2f33e838be0", "before": null}}'),
('01a2a7b7-6d85-7025-8c1b-e2f33e838be0', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6d9f-764e-84e8-040674ac9a98', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6d9f-764e-84e8-09eef763387a', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6d9f-764e-84e8-040674ac9a98', '2', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{"fileId": {"after": "01a2a7b7-6da9-72a4-b961-235e8855fd66", "before": null}}'),
('01a2a7b7-6d9f-764e-84e8-09eef763387a', '2', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{"fileId": {"after": "01a2a7b7-6da9-72a4-b961-26f989296b73", "before": null}}'),
('01a2a7b7-6da9-72a4-b961-235e8855fd66', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6da9-72a4-b961-26f989296b73', '1', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d', '{}'),
('01a2a7b7-6e10-704c-b499-4471ae0bd3e9', '1', '01a2a7b7-6e10-704c-b499-497ff480f2b5', '{"title": {"after": "Sequel", "before": null}, "visibility": {"after": "HIDDEN", "before": "PUBLIC"}}'),
('01a2a7b7-6e35-7548-a8ae-4e5fed31229d', '1', '01a2a7b7-6e3d-72ce-9a8a-7caca62a014d', E'{"date": {"after": {"edtf": "1850~", "text": "c. 1850", "uncertain": true, "latestYear": 1850, "earliestYear": 1850}, "before": null}, "tags": {"after": [{"tagId": "01a2a7b7-6e35-7548-a8ae-5185f2dd8c52"}], "before": []}, "notes": {"after": [{"text": "Čeština, 日本語, 𝄞, \\"quotes\\", it''s, a\\ttab, a back\\\\slash, {braces},\\n\\\\.\\nand \\\\N", "noteType": "general"}], "before": []}, "title": {"after": "Described", "before": null}, "covers": {"after": [{"fileId": null, "sourceUrl": "https://covers.example/a.png"}], "before": []}, "genres": {"after": [{"genreId": "01a2a7b7-6e37-7242-addc-defbe8bd0ef9"}], "before": []}, "ratings": {"after": [{"stars": 3.5, "source": "Gazette"}], "before": []}, "reviews": {"after": [{"url": null, "text": "Good", "source": "Gazette"}], "before": []}, "subjects": {"after": [{"subjectId": "01a2a7b7-6e38-7328-b576-82b08f608b28"}], "before": []}, "synopses": {"after": [{"text": "Short", "language": null}], "before": []}, "languages": {"after": [{"language": "fr", "languageKind": "ABOUT"}], "before": []}, "relations": {"after": [{"relationType": "PART_OF", "relatedWorkId": "01a2a7b7-6e10-704c-b499-4471ae0bd3e9"}], "before": []}, "privateNote": {"after": "Čeština, 日本語, 𝄞, \\"quotes\\", it''s, a\\ttab, a back\\\\slash, {braces},\\n\\\\.\\nand \\\\N", "before": null}, "alternativeTitles": {"after": [{"title": "Otherwise", "language": null, "titleKind": "ALTERNATIVE"}], "before": []}}'),
('01a2a7b7-6e73-74b8-8a5e-7a6d0460b779', '1', '01a2a7b7-6e7a-745f-8387-79819f54a8a3', '{"title": {"after": "Anthology", "before": null}}'),
('01a2a7b7-6e74-7657-9ac4-b0fb5a7e8b38', '1', '01a2a7b7-6e7a-745f-8387-79819f54a8a3', '{"title": {"after": "Anthology", "before": null}, "workId": {"after": "01a2a7b7-6e73-74b8-8a5e-7a6d0460b779", "before": null}}'),
('01a2a7b7-6e74-7657-9ac4-b7154ca47968', '1', '01a2a7b7-6e7a-745f-8387-79819f54a8a3', E'{"title": {"after": "Anthology", "before": null}, "places": {"after": ["NULL", "a, \\"b\\""], "before": []}, "addedOn": {"after": "2020-02-01", "before": null}, "contents": {"after": [{"depth": 0, "heading": "Part one", "lastPage": null, "firstPage": null, "expressionId": null}], "before": []}, "identifiers": {"after": [{"value": "9780306406157", "scheme": "isbn", "misprinted": false}], "before": []}, "expressionId": {"after": "01a2a7b7-6e74-7657-9ac4-b0fb5a7e8b38", "before": null}}'),
('01a2a7b7-6ea3-774c-ae37-1bd7a93793cf', '1', '01a2a7b7-6ea5-71d9-8e52-3a0b377c70ce', '{"name": {"after": "Shelf", "before": null}, "storeId": {"after": "6f443090-6adc-4eae-b5b0-af07ca90b9e9", "before": null}}'),
('01a2a7b7-6e74-7657-9ac4-b7154ca47968', '2', '01a2a7b7-6ed5-7794-863d-174d975399df', '{"folders": {"after": [{"folderId": "01a2a7b7-6ea3-774c-ae37-1bd7a93793cf", "linkedAt": "2026-12-24T11:02:26.261Z"}], "before": []}}'),
('01a2a7b7-6f1a-752e-b7d1-761c2adef061', '1', '01a2a7b7-6f1c-708d-bf41-536694268205', '{"name": {"after": "Reader", "before": null}}'),
('01a2a7b7-6d85-7025-8c1b-e2f33e838be0', '2', '01a2a7b7-6f31-720a-81e2-15fea06f6ded', '{"devices": {"after": [{"deviceId": "01a2a7b7-6f1a-752e-b7d1-761c2adef061"}], "before": []}}'),
('01a2a7b7-6f51-7681-a09f-51ee7233962f', '1', '01a2a7b7-6f52-7329-b617-c1ce31555980', '{"names": {"after": [{"name": "Anon", "nameKind": "PREFERRED", "givenName": null, "familyName": "Anon", "identifies": true}], "before": []}}'),
('01a2a7b7-6f63-71a8-9ada-c74b8bd9e15a', '1', '01a2a7b7-6f63-71a8-9ada-cb87a076acf6', '{"names": {"after": [{"name": "Anonymus", "nameKind": "PREFERRED", "givenName": null, "familyName": "Anonymus", "identifies": true}], "before": []}}'),
('01a2a7b7-6f79-756a-817e-bb191363708c', '1', '01a2a7b7-6f79-756a-817e-bdab58cddd5e', '{"names": {"after": [{"name": "Anonyme", "nameKind": "PREFERRED", "givenName": null, "familyName": "Anonyme", "identifies": true}], "before": []}}'),
('01a2a7b7-6f51-7681-a09f-51ee7233962f', '2', '01a2a7b7-6f8d-736d-b9d7-47189adc13ac', '{"lookalikes": {"after": [{"otherId": "01a2a7b7-6f63-71a8-9ada-c74b8bd9e15a"}], "before": []}}'),
('01a2a7b7-6f79-756a-817e-bb191363708c', '2', '01a2a7b7-6fb6-76a9-91eb-8376e0e1287a', '{"deleted": {"after": true, "before": false}, "mergedIntoId": {"after": "01a2a7b7-6f51-7681-a09f-51ee7233962f", "before": null}}'),
('01a2a7b7-6f51-7681-a09f-51ee7233962f', '3', '01a2a7b7-6fb6-76a9-91eb-8376e0e1287a', '{"names": {"after": [{"name": "Anon", "nameKind": "PREFERRED", "givenName": null, "familyName": "Anon", "identifies": true}, {"name": "Anonyme", "nameKind": "VARIANT", "givenName": null, "familyName": "Anonyme", "identifies": true}], "before": [{"name": "Anon", "nameKind": "PREFERRED", "givenName": null, "familyName": "Anon", "identifies": true}]}}'),
('01a2a7b7-6fd8-77f0-86b3-240df278707d', '1', '01a2a7b7-6fd8-77f0-86b3-2930b64bbbee', '{"title": {"after": "Withdrawn", "before": null}}'),
('01a2a7b7-6fd8-77f0-86b3-240df278707d', '2', '01a2a7b7-705a-7449-b13d-5db4be84fb7e', '{"deleted": {"after": true, "before": false}}');

CREATE TABLE search_document (
  record_id uuid NOT NULL,
  audience text NOT NULL,
  kind text NOT NULL,
  group_id uuid NOT NULL,
  words tsvector NOT NULL,
  title_length integer NOT NULL,
  year integer,
  facets tsvector NOT NULL
);

INSERT INTO search_document OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6cc0-70c0-8d5d-f84affa80ecd', 'ALL', 'Agent', '01a2a7b7-6cc0-70c0-8d5d-f84affa80ecd', '''.j'':3A ''.v'':4A ''jules'':3A ''verne'':4A', '1', NULL, '''kind:Agent'''),
('01a2a7b7-6cc0-70c0-8d5d-fdf81e131b84', 'ALL', 'Agent', '01a2a7b7-6cc0-70c0-8d5d-fdf81e131b84', '''.c'':6A ''.e'':5A ''.h'':4A ''.j'':3A ''cie'':6A ''et'':5A ''hetzel'':4A ''j'':3A', '4', NULL, '''kind:Agent'''),
('01a2a7b7-6cc0-70c0-8d5e-0039ea44c73a', 'ALL', 'Agent', '01a2a7b7-6cc0-70c0-8d5e-0039ea44c73a', '''.g'':3A ''.m'':4A ''.t'':5A ''george'':3A ''makepeace'':4A ''towle'':5A', '1', NULL, '''kind:Agent'''),
('01a2a7b7-6cc0-70c0-8d5e-04e509b27930', 'ALL', 'Agent', '01a2a7b7-6cc0-70c0-8d5e-04e509b27930', '''.a'':6A ''.c'':7A ''.j'':3A ''.o'':5A ''.r'':4A ''and'':6A ''company'':7A ''james'':3A ''osgood'':5A ''r'':4A', '5', NULL, '''kind:Agent'''),
('01a2a7b7-6cc0-70c0-8d5e-0bd61292d617', 'ALL', 'Agent', '01a2a7b7-6cc0-70c0-8d5e-0bd61292d617', '''.h'':4A ''.j'':3A ''hetzel'':4A ''j'':3A', '2', NULL, '''kind:Agent'''),
('01a2a7b7-6cc0-70c0-8d5e-0c5af1b823f3', 'ALL', 'Agent', '01a2a7b7-6cc0-70c0-8d5e-0c5af1b823f3', '''.m'':3A ''.s'':5A ''.w'':4A ''mary'':3A ''shelley'':5A ''wollstonecraft'':4A', '1', NULL, '''kind:Agent'''),
('01a2a7b7-6cc0-70c0-8d5e-102768a8455e', 'ALL', 'Agent', '01a2a7b7-6cc0-70c0-8d5e-102768a8455e', '''.h'':4A,5A ''.j'':7A ''.l'':3A ''.m'':6A ''harding'':5A ''hughes'':4A ''jones'':7A ''lackington'':3A ''mavor'':6A', '5', NULL, '''kind:Agent'''),
('01a2a7b7-6cc0-70c0-8d5e-16d61940a5b4', 'ALL', 'Agent', '01a2a7b7-6cc0-70c0-8d5e-16d61940a5b4', '''.c'':4A ''.h'':3A ''colburn'':4A ''henry'':3A', '2', NULL, '''kind:Agent'''),
('01a2a7b7-6cc0-70c0-8d5e-19e646926d1e', 'ALL', 'Agent', '01a2a7b7-6cc0-70c0-8d5e-19e646926d1e', '''.b'':4A ''.r'':3A ''bentley'':4A ''richard'':3A', '2', NULL, '''kind:Agent'''),
('01a2a7b7-6cc0-70c0-8d5e-1dd781e6985b', 'ALL', 'Agent', '01a2a7b7-6cc0-70c0-8d5e-1dd781e6985b', '''.j'':3A ''.s'':4A ''jules'':3A ''saladin'':4A', '1', NULL, '''kind:Agent'''),
('01a2a7b7-6cc0-70c0-8d5e-22bb360cfae0', 'ALL', 'Agent', '01a2a7b7-6cc0-70c0-8d5e-22bb360cfae0', '''.c'':3A ''correard'':3A', '1', NULL, '''kind:Agent'''),
('01a2a7b7-6cc0-70c0-8d5e-2587f976ead2', 'ALL', 'Agent', '01a2a7b7-6cc0-70c0-8d5e-2587f976ead2', '''.a'':3A ''.e'':4A ''albert'':3A ''einstein'':4A', '1', NULL, '''kind:Agent'''),
('01a2a7b7-6cc0-70c0-8d5e-2978bacbac96', 'ALL', 'Agent', '01a2a7b7-6cc0-70c0-8d5e-2978bacbac96', '''.a'':4A ''.b'':5A ''.j'':3A ''ambrosius'':4A ''barth'':5A ''johann'':3A', '3', NULL, '''kind:Agent'''),
('01a2a7b7-6cc0-70c0-8d5e-2ff47c591456', 'ALL', 'Agent', '01a2a7b7-6cc0-70c0-8d5e-2ff47c591456', '''.c'':3A,8A ''.d'':5A ''.l'':4A,7A ''carroll'':8A ''charles'':3A ''dodgson'':5A ''lewis'':7A ''lutwidge'':4A', '1', NULL, '''kind:Agent'''),
('01a2a7b7-6cc0-70c0-8d5e-311b6c8c517f', 'ALL', 'Agent', '01a2a7b7-6cc0-70c0-8d5e-311b6c8c517f', '''.a'':4A ''.c'':5A ''.m'':3A ''and'':4A ''co'':5A ''macmillan'':3A', '3', NULL, '''kind:Agent'''),
('01a2a7b7-6cc0-70c0-8d5e-36d9b34bc2b2', 'ALL', 'Agent', '01a2a7b7-6cc0-70c0-8d5e-36d9b34bc2b2', '''.a'':7A ''.p'':8A ''.а'':3A ''.п'':5A ''.с'':4A ''alexander'':7A ''pushkin'':8A ''~aleksandr'':3A ''~puskin'':5A ''~sergevic'':4A ''александр'':3A ''пушкин'':5A ''сергеевич'':4A', '1', NULL, '''kind:Agent'''),
('01a2a7b7-6cc0-70c0-8d5e-3a5b504baea4', 'ALL', 'Agent', '01a2a7b7-6cc0-70c0-8d5e-3a5b504baea4', '''.а'':4A ''.с'':5A ''.т'':3A ''~aleksandra'':4A ''~smirdina'':5A ''~tipografia'':3A ''александра'':4A ''смирдина'':5A ''типография'':3A', '3', NULL, '''kind:Agent'''),
('01a2a7b7-6cc0-70c0-8d5e-3f015f33369b', 'ALL', 'Agent', '01a2a7b7-6cc0-70c0-8d5e-3f015f33369b', '''.a'':3A ''.d'':4A ''alexandre'':3A ''dumas'':4A', '1', NULL, '''kind:Agent'''),
('01a2a7b7-6cdb-718b-a10c-a26eadcdaa88', 'ALL', 'Work', '01a2a7b7-6cdb-718b-a10c-a26eadcdaa88', '''.g'':14C ''.j'':11B ''.m'':15C ''.t'':16C ''.v'':12B ''=le tour du monde en quatre vingts jours'':10A ''=tour du monde en quatre vingts jours'':10A ''days'':26C ''du'':3A ''eighty'':25C ''en'':5A ''george'':14C ''in'':24C ''jours'':8A ''jules'':11B ''le'':1A ''makepeace'':15C ''monde'':4A ''of'':21C ''quatre'':6A ''the'':19C,22C ''tour'':2A,20C ''towle'':16C ''verne'':12B ''vingts'':7A ''world'':23C', '8', '1873', '''author:01a2a7b7-6cc0-70c0-8d5d-f84affa80ecd'' ''decade:1870'' ''kind:Work'' ''language:en'' ''language:fr'''),
('01a2a7b7-6cdb-718b-a10c-a7db117ddec4', 'ALL', 'Work', '01a2a7b7-6cdb-718b-a10c-a7db117ddec4', '''.j'':9B ''.v'':10B ''=voyage au centre de la terre'':8A ''au'':2A ''centre'':3A ''de'':4A ''jules'':9B ''la'':5A ''terre'':6A ''verne'':10B ''voyage'':1A', '6', '1864', '''author:01a2a7b7-6cc0-70c0-8d5d-f84affa80ecd'' ''decade:1860'' ''kind:Work'' ''language:fr'''),
('01a2a7b7-6cdb-718b-a10c-a8a67895b465', 'ALL', 'Work', '01a2a7b7-6cdb-718b-a10c-a8a67895b465', '''.j'':8C ''.m'':4B ''.s'':6B,9C ''.w'':5B ''=frankenstein'':3A ''frankenstein'':1A,12C ''jules'':8C ''le'':14C ''mary'':4B ''moderne'':16C ''ou'':13C ''promethee'':15C ''saladin'':9C ''shelley'':6B ''wollstonecraft'':5B', '1', '1818', '''author:01a2a7b7-6cc0-70c0-8d5e-0c5af1b823f3'' ''decade:1810'' ''kind:Work'' ''language:en'' ''language:fr'''),
('01a2a7b7-6cdb-718b-a10c-ada4a0b6f6cd', 'ALL', 'Work', '01a2a7b7-6cdb-718b-a10c-ada4a0b6f6cd', '''.a'':7B ''.e'':8B ''=zur elektrodynamik bewegter korper'':6A ''albert'':7B ''bewegter'':3A ''einstein'':8B ''elektrodynamik'':2A ''korper'':4A ''zur'':1A', '4', '1905', '''author:01a2a7b7-6cc0-70c0-8d5e-2587f976ead2'' ''decade:1900'' ''kind:Work'' ''language:de'''),
('01a2a7b7-6cdb-718b-a10c-b2e3fd7a10ef', 'ALL', 'Work', '01a2a7b7-6cdb-718b-a10c-b2e3fd7a10ef', '''10'':10 ''17'':8 ''=annalen der physik vol'':5A ''annalen'':1A ''der'':2A ''no'':9 ''physik'':3A ''vol'':7', '7', '1905', '''decade:1900'' ''kind:Work'' ''language:de'''),
('01a2a7b7-6cdb-718b-a10c-b54d5c1b4862', 'ALL', 'Work', '01a2a7b7-6cdb-718b-a10c-b54d5c1b4862', '''.c'':8B,13B ''.d'':10B ''.l'':9B,12B ''=alice s adventures under ground'':7A ''adventures'':3A ''alice'':1A ''carroll'':13B ''charles'':8B ''dodgson'':10B ''ground'':5A ''lewis'':12B ''lutwidge'':9B ''s'':2A ''under'':4A', '5', '1862', '''author:01a2a7b7-6cc0-70c0-8d5e-2ff47c591456'' ''decade:1860'' ''kind:Work'' ''language:en'''),
('01a2a7b7-6cdb-718b-a10c-b8363dcfbeb0', 'ALL', 'Work', '01a2a7b7-6cdb-718b-a10c-b8363dcfbeb0', '''=beowulf'':3A ''beowulf'':1A', '1', '975', '''decade:1000'' ''decade:1010'' ''decade:1020'' ''decade:970'' ''decade:980'' ''decade:990'' ''kind:Work'' ''language:ang'''),
('01a2a7b7-6cdb-718b-a10c-be707d6662e3', 'ALL', 'Work', '01a2a7b7-6cdb-718b-a10c-be707d6662e3', '''.a'':9B ''.p'':10B ''.а'':5B ''.п'':7B ''.с'':6B ''=евгений онегин'':4A ''alexander'':9B ''pushkin'':10B ''~aleksandr'':5B ''~evgeni'':1A ''~onegin'':2A ''~puskin'':7B ''~sergevic'':6B ''александр'':5B ''евгений'':1A ''онегин'':2A ''пушкин'':7B ''сергеевич'':6B', '2', '1833', '''author:01a2a7b7-6cc0-70c0-8d5e-36d9b34bc2b2'' ''decade:1830'' ''kind:Work'' ''language:ru'''),
('01a2a7b7-6cdb-718b-a10c-c032ca6fda37', 'ALL', 'Work', '01a2a7b7-6cdb-718b-a10c-c032ca6fda37', '''.a'':6B ''.d'':7B ''=les trois mousquetaires'':5A ''=trois mousquetaires'':5A ''alexandre'':6B ''dumas'':7B ''les'':1A ''mousquetaires'':3A ''trois'':2A', '3', '1844', '''author:01a2a7b7-6cc0-70c0-8d5e-3f015f33369b'' ''decade:1840'' ''kind:Work'' ''language:fr'''),
('01a2a7b7-6cdb-718b-a10c-c4a3c3349bf7', 'ALL', 'Work', '01a2a7b7-6cdb-718b-a10c-c4a3c3349bf7', '''.a'':6B ''.d'':7B ''=vingt ans apres'':5A ''alexandre'':6B ''ans'':2A ''apres'':3A ''dumas'':7B ''les'':10C ''mousquetaires'':12C ''trois'':11C ''vingt'':1A', '3', '1845', '''author:01a2a7b7-6cc0-70c0-8d5e-3f015f33369b'' ''decade:1840'' ''kind:Work'' ''language:fr'''),
('01a2a7b7-6cdb-718b-a10c-c85768bc5170', 'ALL', 'Work', '01a2a7b7-6cdb-718b-a10c-c85768bc5170', '''.a'':7B ''.d'':8B ''=le vicomte de bragelonne'':6A ''=vicomte de bragelonne'':6A ''alexandre'':7B ''bragelonne'':4A ''de'':3A ''dumas'':8B ''le'':1A ''les'':11C ''mousquetaires'':13C ''trois'':12C ''vicomte'':2A', '4', '1847', '''author:01a2a7b7-6cc0-70c0-8d5e-3f015f33369b'' ''decade:1840'' ''kind:Work'' ''language:fr'''),
('01a2a7b7-6c92-72ee-9817-907367ebb493', 'ALL', 'Manifestation', '01a2a7b7-6cdb-718b-a10c-a26eadcdaa88', '''.c'':14 ''.e'':13 ''.h'':12 ''.j'':11,16B ''.v'':17B ''1873'':32 ''=le tour du monde en quatre vingts jours'':10A ''=tour du monde en quatre vingts jours'':10A ''=verne1873tour'':21C ''adventure'':26C ''cie'':14 ''du'':3A ''en'':5A ''et'':13 ''extraordinaires'':23C ''hetzel'':12 ''j'':11 ''jours'':8A ''jules'':16B ''le'':1A ''monde'':4A ''novel'':25C ''paris'':30 ''quatre'':6A ''tour'':2A ''travel'':28C ''verne'':17B ''verne1873tour'':19C ''vingts'':7A ''voyages'':22C', '8', '1873', '''author:01a2a7b7-6cc0-70c0-8d5d-f84affa80ecd'' ''decade:1870'' ''kind:Manifestation'' ''kind:Work'' ''language:fr'' ''tag:novel'' ''tag:novel: adventure'' ''tag:travel'' ''type:BOOK'''),
('01a2a7b7-6c92-72ee-9817-963fb7d21104', 'ALL', 'Manifestation', '01a2a7b7-6cdb-718b-a10c-a26eadcdaa88', '''.a'':14 ''.c'':15 ''.g'':17C ''.j'':11,21B ''.m'':18C ''.o'':13 ''.r'':12 ''.t'':19C ''.v'':22B ''1873'':50 ''2'':30C ''4'':28C ''=case 4 shelf 2'':32C ''=the tour of the world in eighty days'':10A ''=tour of the world in eighty days'':10A ''=verne1873tour en'':32C ''adventure'':44C ''and'':14 ''boston'':48 ''case'':27C ''company'':15 ''days'':8A ''demo'':53 ''du'':35C ''eighty'':7A ''en'':25C,37C ''george'':17C ''in'':6A ''james'':11 ''jours'':40C ''jules'':21B ''le'':33C ''library'':54 ''makepeace'':18C ''monde'':36C ''novel'':43C ''of'':3A ''osgood'':13 ''quatre'':38C ''r'':12 ''shelf'':29C ''the'':1A,4A ''tour'':2A,34C ''towle'':19C ''travel'':46C ''verne'':22B ''verne1873tour'':24C ''vingts'':39C ''world'':5A', '8', '1873', '''author:01a2a7b7-6cc0-70c0-8d5d-f84affa80ecd'' ''decade:1870'' ''kind:Manifestation'' ''kind:Work'' ''language:en'' ''tag:novel'' ''tag:novel: adventure'' ''tag:travel'' ''type:BOOK'''),
('01a2a7b7-6c92-72ee-9817-9ba5f56297de', 'ALL', 'Manifestation', '01a2a7b7-6cdb-718b-a10c-a7db117ddec4', '''.h'':10 ''.j'':9,12B ''.v'':13B ''1864'':30 ''=verne1864voyage'':17C ''=voyage au centre de la terre'':8A ''adventure'':22C ''au'':2A ''centre'':3A ''de'':4A ''extraordinaires'':19C ''fiction'':26C ''hetzel'':10 ''j'':9 ''jules'':12B ''la'':5A ''novel'':21C,24C ''paris'':28 ''science'':25C ''terre'':6A ''verne'':13B ''verne1864voyage'':15C ''voyage'':1A ''voyages'':18C', '6', '1864', '''author:01a2a7b7-6cc0-70c0-8d5d-f84affa80ecd'' ''decade:1860'' ''kind:Manifestation'' ''kind:Work'' ''language:fr'' ''tag:novel'' ''tag:novel: adventure'' ''tag:novel: science fiction'' ''type:BOOK'''),
('01a2a7b7-6c94-7279-a258-b8c8184017e1', 'ALL', 'Manifestation', '01a2a7b7-6cdb-718b-a10c-a8a67895b465', '''.f'':15 ''.h'':9,10,17,18 ''.j'':12,20 ''.l'':8,16 ''.m'':11,19,22B ''.p'':14 ''.s'':24B ''.w'':23B ''01'':41,42 ''1818'':40 ''=frankenstein'':7A ''=shelley1818'':28C ''anonymously'':44 ''fiction'':36C ''for'':15 ''frankenstein'':1A,29C ''gothic'':32C ''harding'':10,18 ''hughes'':9,17 ''jones'':12,20 ''lackington'':8,16 ''london'':38 ''mary'':22B ''mavor'':11,19 ''modern'':4A ''novel'':31C,34C ''or'':2A ''printed'':14 ''prometheus'':5A ''published'':43 ''science'':35C ''shelley'':24B ''shelley1818'':26C ''the'':3A ''wollstonecraft'':23B', '1', '1818', '''author:01a2a7b7-6cc0-70c0-8d5e-0c5af1b823f3'' ''decade:1810'' ''kind:Manifestation'' ''kind:Work'' ''language:en'' ''tag:novel'' ''tag:novel: gothic'' ''tag:novel: science fiction'' ''type:MVBOOK'''),
('01a2a7b7-6c95-7235-b149-22f00f0d7a78', 'ALL', 'Manifestation', '01a2a7b7-6cdb-718b-a10c-a8a67895b465', '''.b'':12 ''.c'':9 ''.h'':8 ''.m'':14B ''.r'':11 ''.s'':16B ''.w'':15B ''1831'':35 ''=frankenstein'':7A ''=shelley1831'':20C ''bentley'':12 ''colburn'':9 ''fiction'':31C ''frankenstein'':1A,21C ''gothic'':27C ''henry'':8 ''london'':33 ''mary'':14B ''modern'':4A ''novel'':26C,29C ''novels'':24C ''or'':2A ''prometheus'':5A ''richard'':11 ''science'':30C ''shelley'':16B ''shelley1831'':18C ''standard'':23C ''the'':3A ''wollstonecraft'':15B', '1', '1831', '''author:01a2a7b7-6cc0-70c0-8d5e-0c5af1b823f3'' ''decade:1830'' ''kind:Manifestation'' ''kind:Work'' ''language:en'' ''tag:novel'' ''tag:novel: gothic'' ''tag:novel: science fiction'' ''type:BOOK'''),
('01a2a7b7-6c95-7235-b149-26aba4bb3aa9', 'ALL', 'Manifestation', '01a2a7b7-6cdb-718b-a10c-a8a67895b465', '''.c'':8 ''.j'':10C ''.m'':13B ''.s'':11C,15B ''.w'':14B ''1821'':27 ''=frankenstein ou le promethee moderne'':7A ''=shelley1821fr'':19C ''correard'':8 ''frankenstein'':1A,20C ''gothic'':23C ''jules'':10C ''le'':3A ''mary'':13B ''moderne'':5A ''novel'':22C ''ou'':2A ''paris'':25 ''promethee'':4A ''saladin'':11C ''shelley'':15B ''shelley1821fr'':17C ''wollstonecraft'':14B', '5', '1821', '''author:01a2a7b7-6cc0-70c0-8d5e-0c5af1b823f3'' ''decade:1820'' ''kind:Manifestation'' ''kind:Work'' ''language:fr'' ''tag:novel'' ''tag:novel: gothic'' ''type:BOOK'''),
('01a2a7b7-6c9a-763d-b44e-b76480b1befc', 'ALL', 'Manifestation', '01a2a7b7-6cdb-718b-a10c-ada4a0b6f6cd', '''.a'':8,11B ''.b'':9 ''.e'':12B ''.j'':7 ''10'':16C ''1002'':17C ''1905'':26 ''19053221004'':19C ''=10 1002 andp 19053221004'':21C ''=einstein1905'':21C ''=zur elektrodynamik bewegter korper'':6A ''albert'':11B ''ambrosius'':8 ''andp'':18C ''annalen'':27 ''barth'':9 ''bewegter'':3A ''der'':28 ''einstein'':12B ''einstein1905'':14C ''elektrodynamik'':2A ''johann'':7 ''korper'':4A ''leipzig'':24 ''physics'':22C ''physik'':29 ''zur'':1A', '4', '1905', '''author:01a2a7b7-6cc0-70c0-8d5e-2587f976ead2'' ''decade:1900'' ''kind:Manifestation'' ''kind:Work'' ''language:de'' ''tag:physics'' ''type:ARTICLE'''),
('01a2a7b7-6c9a-763d-b44e-b947efbd6304', 'ALL', 'Manifestation', '01a2a7b7-6cdb-718b-a10c-b2e3fd7a10ef', '''.a'':7 ''.b'':8 ''.j'':6 ''10'':18,25 ''17'':16,23 ''1905'':19 ''=annalen der physik vol'':5A ''=annalen1905'':12C ''ambrosius'':7 ''annalen'':1A ''annalen1905'':10C ''barth'':8 ''der'':2A ''johann'':6 ''leipzig'':13 ''no'':17,24 ''physik'':3A ''vol'':15,22', '7', '1905', '''decade:1900'' ''kind:Manifestation'' ''kind:Work'' ''language:de'' ''type:PERIODICAL'''),
('01a2a7b7-6c9b-7727-927d-a8e01d48d24b', 'ALL', 'Manifestation', '01a2a7b7-6cdb-718b-a10c-b54d5c1b4862', '''.c'':8B,13B ''.d'':10B ''.l'':9B,12B ''1862'':30 ''1864'':16C,31 ''1886'':47 ''46700'':20C ''=add ms 46700'':22C ''=alice s adventures under ground'':7A ''=carroll 1864'':22C ''add'':18C ''adventures'':3A ''alice'':1A,40 ''and'':34 ''as'':45 ''author'':38 ''british'':50 ''by'':36 ''carroll'':13B,15C,46 ''charles'':8B ''children'':28C ''dodgson'':10B ''facsimile'':44 ''fantasy'':25C ''for'':27C,39 ''ground'':5A ''illustrated'':35 ''in'':43 ''lewis'':12B ''library'':51 ''liddell'':41 ''london'':52 ''lutwidge'':9B ''ms'':19C ''novel'':24C ''out'':33 ''printed'':42 ''s'':2A ''the'':37 ''under'':4A ''written'':32', '5', '1862', '''author:01a2a7b7-6cc0-70c0-8d5e-2ff47c591456'' ''decade:1860'' ''kind:Manifestation'' ''kind:Work'' ''language:en'' ''tag:for children'' ''tag:novel'' ''tag:novel: fantasy'' ''type:UNPUBLISHED'''),
('01a2a7b7-6c9c-77ab-b1ae-b4f9f6f18e3c', 'ALL', 'Manifestation', '01a2a7b7-6cdb-718b-a10c-b54d5c1b4862', '''.a'':9 ''.c'':10,12B,17B ''.d'':14B ''.l'':13B,16B ''.m'':8 ''1886'':20C,36 ''=alice s adventures under ground'':7A ''=carroll 1886'':22C ''adventures'':3A ''alice'':1A ''and'':9 ''carroll'':17B,19C ''charles'':12B ''children'':27C ''co'':10 ''dodgson'':14B ''facsimile'':29C ''fantasy'':24C ''for'':26C ''ground'':5A ''lewis'':16B ''london'':31 ''lutwidge'':13B ''macmillan'':8 ''new'':33 ''novel'':23C ''s'':2A ''under'':4A ''york'':34', '5', '1886', '''author:01a2a7b7-6cc0-70c0-8d5e-2ff47c591456'' ''decade:1880'' ''kind:Manifestation'' ''kind:Work'' ''language:en'' ''tag:facsimile'' ''tag:for children'' ''tag:novel'' ''tag:novel: fantasy'' ''type:BOOK'''),
('01a2a7b7-6c9c-77ab-b1ae-b89f152b7dd2', 'ALL', 'Manifestation', '01a2a7b7-6cdb-718b-a10c-b8363dcfbeb0', '''1025'':23 ''975'':22 ''=beowulf'':8A,17C ''=cotton ms vitellius a xv'':17C ''a'':14C ''beowulf'':1A,9C ''british'':35 ''cotton'':11C ''epic'':20C ''gardena'':4A ''geardagum'':6A ''has'':26 ''hwaet'':2A ''in'':5A,29 ''its'':30 ''library'':36 ''london'':37 ''manuscript'':32 ''ms'':12C ''no'':27 ''only'':31 ''poem'':19C,25 ''the'':24 ''title'':28 ''vitellius'':13C ''we'':3A ''xv'':15C', '1', '975', '''decade:1000'' ''decade:1010'' ''decade:1020'' ''decade:970'' ''decade:980'' ''decade:990'' ''kind:Manifestation'' ''kind:Work'' ''language:ang'' ''tag:poem'' ''tag:poem: epic'' ''type:UNPUBLISHED'''),
('01a2a7b7-6c9d-7191-b3ba-3ae7b9d63db3', 'ALL', 'Manifestation', '01a2a7b7-6cdb-718b-a10c-be707d6662e3', '''.a'':13B ''.p'':14B ''.а'':6,9B ''.п'':11B ''.с'':7,10B ''.т'':5 ''1833'':17C,27 ''=pushkin 1833'':19C ''=евгений онегин'':4A ''alexander'':13B ''in'':21C ''novel'':20C ''pushkin'':14B,16C ''verse'':22C ''~aleksandr'':9B ''~aleksandra'':6 ''~evgeni'':1A ''~onegin'':2A ''~peterburg'':25 ''~puskin'':11B ''~sankt'':24 ''~sergevic'':10B ''~smirdina'':7 ''~tipografia'':5 ''александр'':9B ''александра'':6 ''евгений'':1A ''онегин'':2A ''петербург'':25 ''пушкин'':11B ''санкт'':24 ''сергеевич'':10B ''смирдина'':7 ''типография'':5', '2', '1833', '''author:01a2a7b7-6cc0-70c0-8d5e-36d9b34bc2b2'' ''decade:1830'' ''kind:Manifestation'' ''kind:Work'' ''language:ru'' ''tag:novel'' ''tag:novel: in verse'' ''type:BOOK'''),
('01a2a7b7-6c9d-7191-b3ba-3e71156c4a6c', 'ALL', 'Manifestation', '01a2a7b7-6cdb-718b-a10c-c032ca6fda37', '''.a'':6B ''.d'':7B ''1844'':10 ''=les trois mousquetaires'':5A ''=trois mousquetaires'':5A ''alexandre'':6B ''dumas'':7B ''les'':1A ''mousquetaires'':3A ''trois'':2A', '3', '1844', '''author:01a2a7b7-6cc0-70c0-8d5e-3f015f33369b'' ''decade:1840'' ''kind:Manifestation'' ''kind:Work'' ''language:fr'' ''type:BOOK'''),
('01a2a7b7-6c9d-7191-b3ba-42ef18d8a2db', 'ALL', 'Manifestation', '01a2a7b7-6cdb-718b-a10c-c4a3c3349bf7', '''.a'':6B ''.d'':7B ''1845'':14 ''=vingt ans apres'':5A ''alexandre'':6B ''ans'':2A ''apres'':3A ''dumas'':7B ''les'':10C ''mousquetaires'':12C ''trois'':11C ''vingt'':1A', '3', '1845', '''author:01a2a7b7-6cc0-70c0-8d5e-3f015f33369b'' ''decade:1840'' ''kind:Manifestation'' ''kind:Work'' ''language:fr'' ''type:BOOK'''),
('01a2a7b7-6c9d-7191-b3ba-457f96e74301', 'ALL', 'Manifestation', '01a2a7b7-6cdb-718b-a10c-c85768bc5170', '''.a'':7B ''.d'':8B ''1847'':15 ''=le vicomte de bragelonne'':6A ''=vicomte de bragelonne'':6A ''alexandre'':7B ''bragelonne'':4A ''de'':3A ''dumas'':8B ''le'':1A ''les'':11C ''mousquetaires'':13C ''trois'':12C ''vicomte'':2A', '4', '1847', '''author:01a2a7b7-6cc0-70c0-8d5e-3f015f33369b'' ''decade:1840'' ''kind:Manifestation'' ''kind:Work'' ''language:fr'' ''type:BOOK'''),
('01a2a7b7-6ce4-7448-b79c-13399d9d87c5', 'ALL', 'Series', '01a2a7b7-6ce4-7448-b79c-13399d9d87c5', '''=standard novels'':4A ''novels'':2A ''standard'':1A', '2', NULL, '''kind:Series'''),
('01a2a7b7-6ce2-7218-9bc7-dacff318acf6', 'ALL', 'Series', '01a2a7b7-6ce2-7218-9bc7-dacff318acf6', '''=voyages extraordinaires'':4A ''extraordinaires'':2A ''voyages'':1A', '2', NULL, '''kind:Series'''),
('01a2a7b7-6cc6-7289-9093-6c8fbd2df7fa', 'ALL', 'Series', '01a2a7b7-6cc6-7289-9093-6c8fbd2df7fa', '''=les trois mousquetaires'':5A ''=trois mousquetaires'':5A ''les'':1A ''mousquetaires'':3A ''trois'':2A', '3', NULL, '''kind:Series'''),
('01a2a7b7-6d6f-7553-9b8a-6fd5bb90d7f4', 'ALL', 'Corpus', '01a2a7b7-6d6f-7553-9b8a-6fd5bb90d7f4', '''001'':5C ''=france'':3A ''=tunes 001'':7C ''france'':1A ''tunes'':4C', '1', '1700', '''decade:1700'' ''decade:1710'' ''decade:1720'' ''decade:1730'' ''decade:1740'' ''decade:1750'' ''decade:1760'' ''decade:1770'' ''decade:1780'' ''decade:1790'' ''fonds:01a2a7b7-6d6f-7553-9b8a-69b951a475a3'' ''kind:Corpus'''),
('01a2a7b7-6d6f-7553-9b8a-69b951a475a3', 'ALL', 'Fonds', '01a2a7b7-6d6f-7553-9b8a-69b951a475a3', '''=traditional tunes'':4A ''=tunes'':7C ''traditional'':1A ''tunes'':2A,5C', '2', '1700', '''decade:1700'' ''decade:1710'' ''decade:1720'' ''decade:1730'' ''decade:1740'' ''decade:1750'' ''decade:1760'' ''decade:1770'' ''decade:1780'' ''decade:1790'' ''fonds:01a2a7b7-6d6f-7553-9b8a-69b951a475a3'' ''kind:Fonds'''),
('01a2a7b7-6d6f-7553-9b8a-77e74046b9d5', 'ALL', 'Item', '01a2a7b7-6d6f-7553-9b8a-77e74046b9d5', '''001'':12C,13C,14C ''=au clair de la lune opening bars synthesised'':10A ''=tunes 001 001 001'':16C ''au'':1A ''bars'':7A ''clair'':2A ''de'':3A ''la'':4A ''lune'':5A ''opening'':6A ''synthesised'':8A ''tunes'':11C', '8', '2026', '''decade:2020'' ''fonds:01a2a7b7-6d6f-7553-9b8a-69b951a475a3'' ''kind:Item'''),
('01a2a7b7-6d6f-7553-9b8a-7364e60ac907', 'ALL', 'Collection', '01a2a7b7-6d6f-7553-9b8a-7364e60ac907', '''001'':7C,8C ''=songs for children'':5A ''=tunes 001 001'':10C ''children'':3A ''for'':2A ''songs'':1A ''tunes'':6C', '3', '1700', '''decade:1700'' ''decade:1710'' ''decade:1720'' ''decade:1730'' ''decade:1740'' ''decade:1750'' ''decade:1760'' ''decade:1770'' ''decade:1780'' ''decade:1790'' ''fonds:01a2a7b7-6d6f-7553-9b8a-69b951a475a3'' ''kind:Collection'''),
('01a2a7b7-6d9f-764e-84e8-09eef763387a', 'ALL', 'Item', '01a2a7b7-6d9f-764e-84e8-09eef763387a', '''001'':4C,5C,6C ''=tunes 001 001 001 trs fr'':10C ''fr'':8C ''trs'':7C ''tunes'':3C', '6', NULL, '''fonds:01a2a7b7-6d6f-7553-9b8a-69b951a475a3'' ''kind:Item'' ''language:fr'' ''type:1a52d97b-7989-496a-a643-b33ac392a161'''),
('01a2a7b7-6d9f-764e-84e8-040674ac9a98', 'ALL', 'Item', '01a2a7b7-6d9f-764e-84e8-040674ac9a98', '''001'':4C,5C,6C ''=tunes 001 001 001 tra en'':10C ''en'':8C ''tra'':7C ''tunes'':3C', '6', NULL, '''fonds:01a2a7b7-6d6f-7553-9b8a-69b951a475a3'' ''kind:Item'' ''language:en'' ''type:e8bb1886-1504-4db6-bbc3-b883a870bf77'''),
('01a2a7b7-6e10-704c-b499-4471ae0bd3e9', 'EDITORS', 'Work', '01a2a7b7-6e10-704c-b499-4471ae0bd3e9', '''=sequel'':3A ''sequel'':1A', '1', NULL, '''kind:Work'''),
('01a2a7b7-6e35-7548-a8ae-4e5fed31229d', 'ALL', 'Work', '01a2a7b7-6e35-7548-a8ae-4e5fed31229d', '''=described'':4A ''a'':6C,20,22 ''and'':26 ''b'':7C ''back'':23 ''braces'':25 ''cestina'':13 ''dance'':11C ''described'':1A ''good'':29 ''it'':18 ''n'':27 ''otherwise'':2A ''quotes'':17 ''s'':19 ''short'':28 ''slash'':24 ''tab'':21 ''tale'':9C ''日'':14 ''本'':15 ''語'':16', '1', '1850', '''decade:1850'' ''kind:Work'' ''tag:a/b'''),
('01a2a7b7-6e73-74b8-8a5e-7a6d0460b779', 'ALL', 'Work', '01a2a7b7-6e73-74b8-8a5e-7a6d0460b779', '''=anthology'':3A ''anthology'':1A', '1', NULL, '''kind:Work'''),
('01a2a7b7-6e74-7657-9ac4-b7154ca47968', 'ALL', 'Manifestation', '01a2a7b7-6e73-74b8-8a5e-7a6d0460b779', '''9780306406157'':4C ''=9780306406157'':6C ''=anthology'':3A ''a'':9 ''anthology'':1A ''b'':10 ''null'':7', '1', NULL, '''kind:Manifestation'' ''kind:Work'' ''type:BOOK'''),
('01a2a7b7-6f63-71a8-9ada-c74b8bd9e15a', 'ALL', 'Agent', '01a2a7b7-6f63-71a8-9ada-c74b8bd9e15a', '''.a'':3A ''anonymus'':3A', '1', NULL, '''kind:Agent'''),
('01a2a7b7-6f51-7681-a09f-51ee7233962f', 'ALL', 'Agent', '01a2a7b7-6f51-7681-a09f-51ee7233962f', '''.a'':3A,5A ''anon'':3A ''anonyme'':5A', '1', NULL, '''kind:Agent''');

CREATE TABLE search_text (
  record_id uuid NOT NULL,
  titles text NOT NULL,
  names text[] NOT NULL,
  places text[] DEFAULT '{}'::text[] NOT NULL,
  codes text[] DEFAULT '{}'::text[] NOT NULL,
  details text NOT NULL
);

INSERT INTO search_text OVERRIDING SYSTEM VALUE VALUES
('6f443090-6adc-4eae-b5b0-af07ca90b9e9', 'main store', '{}', '{}', '{}', ''),
('465b4ae8-a05f-4371-a73e-b2a7a541ebeb', 'unsorted', '{}', '{}', '{}', ''),
('01a2a7b7-6cc0-70c0-8d5d-f84affa80ecd', '', '{"jules verne"}', '{}', '{}', ''),
('01a2a7b7-6cc0-70c0-8d5d-fdf81e131b84', '', '{"j hetzel et cie"}', '{}', '{}', ''),
('01a2a7b7-6cc0-70c0-8d5e-0039ea44c73a', '', '{"george makepeace towle"}', '{}', '{}', ''),
('01a2a7b7-6cc0-70c0-8d5e-04e509b27930', '', '{"james r osgood and company"}', '{}', '{}', ''),
('01a2a7b7-6cc0-70c0-8d5e-0bd61292d617', '', '{"j hetzel"}', '{}', '{}', ''),
('01a2a7b7-6cc0-70c0-8d5e-0c5af1b823f3', '', '{"mary wollstonecraft shelley"}', '{}', '{}', ''),
('01a2a7b7-6cc0-70c0-8d5e-102768a8455e', '', '{"lackington hughes harding mavor jones"}', '{}', '{}', ''),
('01a2a7b7-6cc0-70c0-8d5e-16d61940a5b4', '', '{"henry colburn"}', '{}', '{}', ''),
('01a2a7b7-6cc0-70c0-8d5e-19e646926d1e', '', '{"richard bentley"}', '{}', '{}', ''),
('01a2a7b7-6cc0-70c0-8d5e-1dd781e6985b', '', '{"jules saladin"}', '{}', '{}', ''),
('01a2a7b7-6cc0-70c0-8d5e-22bb360cfae0', '', '{correard}', '{}', '{}', ''),
('01a2a7b7-6cc0-70c0-8d5e-2587f976ead2', '', '{"albert einstein"}', '{}', '{}', ''),
('01a2a7b7-6cc0-70c0-8d5e-2978bacbac96', '', '{"johann ambrosius barth"}', '{}', '{}', ''),
('01a2a7b7-6cc0-70c0-8d5e-2ff47c591456', '', '{"charles lutwidge dodgson","lewis carroll"}', '{}', '{}', ''),
('01a2a7b7-6cc0-70c0-8d5e-311b6c8c517f', '', '{"macmillan and co"}', '{}', '{}', ''),
('01a2a7b7-6cc0-70c0-8d5e-36d9b34bc2b2', '', '{"александр сергеевич пушкин","alexander pushkin"}', '{}', '{}', ''),
('01a2a7b7-6cc0-70c0-8d5e-3a5b504baea4', '', '{"типография александра смирдина"}', '{}', '{}', ''),
('01a2a7b7-6cc0-70c0-8d5e-3f015f33369b', '', '{"alexandre dumas"}', '{}', '{}', ''),
('01a2a7b7-6cc6-7289-9093-6c8fbd2df7fa', 'les trois mousquetaires', '{}', '{}', '{}', ''),
('01a2a7b7-6cdb-718b-a10c-a26eadcdaa88', 'le tour du monde en quatre vingts jours', '{}', '{}', '{}', ''),
('01a2a7b7-6cdd-76b9-9e90-075700399e1e', 'le tour du monde en quatre vingts jours', '{}', '{}', '{}', ''),
('01a2a7b7-6ce2-7218-9bc7-dacff318acf6', 'voyages extraordinaires', '{}', '{}', '{}', ''),
('01a2a7b7-6c92-72ee-9817-907367ebb493', 'le tour du monde en quatre vingts jours', '{}', '{paris}', '{verne1873tour}', '1873'),
('01a2a7b7-6ce3-74ee-ba0e-5e06eef52f20', 'the tour of the world in eighty days', '{}', '{}', '{}', ''),
('01a2a7b7-6c92-72ee-9817-963fb7d21104', 'the tour of the world in eighty days', '{}', '{boston}', '{"verne1873tour en"}', '1873'),
('01a2a7b7-6ce3-74ee-ba0e-61a48e5487b6', '', '{}', '{}', '{"case 4 shelf 2"}', 'demo library'),
('01a2a7b7-6cdb-718b-a10c-a7db117ddec4', 'voyage au centre de la terre', '{}', '{}', '{}', ''),
('01a2a7b7-6ce3-74ee-ba0e-659c30370569', 'voyage au centre de la terre', '{}', '{}', '{}', ''),
('01a2a7b7-6c92-72ee-9817-9ba5f56297de', 'voyage au centre de la terre', '{}', '{paris}', '{verne1864voyage}', '1864'),
('01a2a7b7-6cdb-718b-a10c-a8a67895b465', 'frankenstein', '{}', '{}', '{}', ''),
('01a2a7b7-6ce3-74ee-ba0e-68f6caf99952', 'frankenstein', '{}', '{}', '{}', ''),
('01a2a7b7-6c94-7279-a258-b8c8184017e1', 'frankenstein or the modern prometheus', '{}', '{london}', '{shelley1818}', '1818 01 01 published anonymously'),
('01a2a7b7-6ce4-7448-b79c-13399d9d87c5', 'standard novels', '{}', '{}', '{}', ''),
('01a2a7b7-6c95-7235-b149-22f00f0d7a78', 'frankenstein or the modern prometheus', '{}', '{london}', '{shelley1831}', '1831'),
('01a2a7b7-6ce4-7448-b79c-17750fcde859', 'frankenstein ou le promethee moderne', '{}', '{}', '{}', ''),
('01a2a7b7-6c95-7235-b149-26aba4bb3aa9', 'frankenstein ou le promethee moderne', '{}', '{paris}', '{shelley1821fr}', '1821'),
('01a2a7b7-6cdb-718b-a10c-ada4a0b6f6cd', 'zur elektrodynamik bewegter korper', '{}', '{}', '{}', ''),
('01a2a7b7-6ce4-7448-b79c-1b01ef637764', 'zur elektrodynamik bewegter korper', '{}', '{}', '{}', ''),
('01a2a7b7-6c9a-763d-b44e-b76480b1befc', 'zur elektrodynamik bewegter korper', '{}', '{leipzig}', '{einstein1905,"10 1002 andp 19053221004"}', '1905 annalen der physik'),
('01a2a7b7-6cdb-718b-a10c-b2e3fd7a10ef', 'annalen der physik', '{}', '{}', '{}', 'vol 17 no 10'),
('01a2a7b7-6ce4-7448-b79c-1d17fc9648eb', 'annalen der physik', '{}', '{}', '{}', ''),
('01a2a7b7-6c9a-763d-b44e-b947efbd6304', 'annalen der physik', '{}', '{leipzig}', '{annalen1905}', 'vol 17 no 10 1905'),
('01a2a7b7-6cdb-718b-a10c-b54d5c1b4862', 'alice s adventures under ground', '{}', '{}', '{}', ''),
('01a2a7b7-6ce4-7448-b79c-200abe711838', 'alice s adventures under ground', '{}', '{}', '{}', ''),
('01a2a7b7-6c9b-7727-927d-a8e01d48d24b', 'alice s adventures under ground', '{}', '{}', '{"carroll 1864"}', '1862 1864 written out and illustrated by the author for alice liddell printed in facsimile as carroll 1886'),
('01a2a7b7-6ce4-7448-b79c-244b21baad06', '', '{}', '{}', '{"add ms 46700"}', 'british library london'),
('01a2a7b7-6c9c-77ab-b1ae-b4f9f6f18e3c', 'alice s adventures under ground', '{}', '{london,"new york"}', '{"carroll 1886"}', '1886'),
('01a2a7b7-6cdb-718b-a10c-b8363dcfbeb0', 'beowulf', '{}', '{}', '{}', ''),
('01a2a7b7-6ce5-74b9-bfa8-98e023c60ffe', 'beowulf', '{}', '{}', '{}', ''),
('01a2a7b7-6c9c-77ab-b1ae-b89f152b7dd2', 'beowulf hwaet we gardena in geardagum', '{}', '{}', '{beowulf}', '975 1025 the poem has no title in its only manuscript'),
('01a2a7b7-6ce5-74b9-bfa8-9f3f3327161f', '', '{}', '{}', '{"cotton ms vitellius a xv"}', 'british library london'),
('01a2a7b7-6cdb-718b-a10c-be707d6662e3', 'евгений онегин', '{}', '{}', '{}', ''),
('01a2a7b7-6ce5-74b9-bfa8-a1a6b1416255', 'евгений онегин', '{}', '{}', '{}', ''),
('01a2a7b7-6c9d-7191-b3ba-3ae7b9d63db3', 'евгений онегин', '{}', '{"санкт петербург"}', '{"pushkin 1833"}', '1833'),
('01a2a7b7-6cdb-718b-a10c-c032ca6fda37', 'les trois mousquetaires', '{}', '{}', '{}', ''),
('01a2a7b7-6ce5-74b9-bfa8-a41c118e355a', 'les trois mousquetaires', '{}', '{}', '{}', ''),
('01a2a7b7-6cdb-718b-a10c-c4a3c3349bf7', 'vingt ans apres', '{}', '{}', '{}', ''),
('01a2a7b7-6ce5-74b9-bfa8-a89c84ec5376', 'vingt ans apres', '{}', '{}', '{}', ''),
('01a2a7b7-6cdb-718b-a10c-c85768bc5170', 'le vicomte de bragelonne', '{}', '{}', '{}', ''),
('01a2a7b7-6ce5-74b9-bfa8-adfb55a035d7', 'le vicomte de bragelonne', '{}', '{}', '{}', ''),
('01a2a7b7-6d5b-74cb-a86b-f1dc236720dd', '', '{}', '{}', '{}', 'mousquetaires 1 png'),
('01a2a7b7-6d5b-74cb-a86b-f504a1cc46c3', '', '{}', '{}', '{}', 'mousquetaires 2 png'),
('01a2a7b7-6d5b-74cb-a86b-fba80be30e77', '', '{}', '{}', '{}', 'mousquetaires 3 png'),
('01a2a7b7-6c9d-7191-b3ba-3e71156c4a6c', 'les trois mousquetaires', '{}', '{}', '{}', '1844'),
('01a2a7b7-6c9d-7191-b3ba-42ef18d8a2db', 'vingt ans apres', '{}', '{}', '{}', '1845'),
('01a2a7b7-6c9d-7191-b3ba-457f96e74301', 'le vicomte de bragelonne', '{}', '{}', '{}', '1847'),
('01a2a7b7-6d6f-7553-9b8a-69b951a475a3', 'traditional tunes', '{}', '{}', '{tunes}', ''),
('01a2a7b7-6d6f-7553-9b8a-6fd5bb90d7f4', 'france', '{}', '{}', '{"tunes 001"}', ''),
('01a2a7b7-6d6f-7553-9b8a-7364e60ac907', 'songs for children', '{}', '{}', '{"tunes 001 001"}', ''),
('01a2a7b7-6d6f-7553-9b8a-77e74046b9d5', 'au clair de la lune opening bars synthesised', '{}', '{}', '{"tunes 001 001 001"}', ''),
('01a2a7b7-6da9-72a4-b961-235e8855fd66', '', '{}', '{}', '{}', 'tunes 001 001 001 tra en txt'),
('01a2a7b7-6da9-72a4-b961-26f989296b73', '', '{}', '{}', '{}', 'tunes 001 001 001 trs fr txt'),
('01a2a7b7-6d9f-764e-84e8-040674ac9a98', '', '{}', '{}', '{"tunes 001 001 001 tra en"}', ''),
('01a2a7b7-6d9f-764e-84e8-09eef763387a', '', '{}', '{}', '{"tunes 001 001 001 trs fr"}', ''),
('01a2a7b7-6e10-704c-b499-4471ae0bd3e9', 'sequel', '{}', '{}', '{}', ''),
('01a2a7b7-6e35-7548-a8ae-4e5fed31229d', 'described otherwise', '{}', '{}', '{}', 'cestina 日本語 quotes it s a tab a back slash braces and n short good'),
('01a2a7b7-6e73-74b8-8a5e-7a6d0460b779', 'anthology', '{}', '{}', '{}', ''),
('01a2a7b7-6e74-7657-9ac4-b0fb5a7e8b38', 'anthology', '{}', '{}', '{}', ''),
('01a2a7b7-6ea3-774c-ae37-1bd7a93793cf', 'shelf', '{}', '{}', '{}', ''),
('01a2a7b7-6e74-7657-9ac4-b7154ca47968', 'anthology', '{}', '{"null","a b"}', '{9780306406157}', ''),
('01a2a7b7-6f1a-752e-b7d1-761c2adef061', 'reader', '{}', '{}', '{}', ''),
('01a2a7b7-6d85-7025-8c1b-e2f33e838be0', '', '{}', '{}', '{}', 'tunes 001 001 001 wav'),
('01a2a7b7-6f63-71a8-9ada-c74b8bd9e15a', '', '{anonymus}', '{}', '{}', ''),
('01a2a7b7-6f79-756a-817e-bb191363708c', '', '{anonyme}', '{}', '{}', ''),
('01a2a7b7-6f51-7681-a09f-51ee7233962f', '', '{anon,anonyme}', '{}', '{}', ''),
('01a2a7b7-6fd8-77f0-86b3-240df278707d', 'withdrawn', '{}', '{}', '{}', '');

CREATE TABLE search_word (
  id bigint GENERATED ALWAYS AS IDENTITY NOT NULL,
  word text COLLATE "C" NOT NULL,
  backwards text COLLATE "C" NOT NULL
);

INSERT INTO search_word OVERRIDING SYSTEM VALUE VALUES
('1', 'printed', 'detnirp'),
('2', 'henry', 'yrneh'),
('3', 'harding', 'gnidrah'),
('4', 'author', 'rohtua'),
('5', 'travel', 'levart'),
('6', 'alexandre', 'erdnaxela'),
('7', 'vol', 'lov'),
('8', 'add', 'dda'),
('9', 'terre', 'erret'),
('10', 'alexander', 'rednaxela'),
('11', 'demo', 'omed'),
('12', 'moderne', 'enredom'),
('13', 'under', 'rednu'),
('14', 'elektrodynamik', 'kimanydortkele'),
('15', 'pushkin', 'nikhsup'),
('16', '~puskin', 'niksup~'),
('17', 'vicomte', 'etmociv'),
('18', 'days', 'syad'),
('19', 'osgood', 'doogso'),
('20', 'science', 'ecneics'),
('21', 'case', 'esac'),
('22', 'hetzel', 'lezteh'),
('23', 'leipzig', 'gizpiel'),
('24', '~sankt', 'tknas~'),
('25', 'carroll', 'llorrac'),
('26', '~tipografia', 'aifargopit~'),
('27', 'johann', 'nnahoj'),
('28', 'and', 'dna'),
('29', 'published', 'dehsilbup'),
('30', 'ans', 'sna'),
('31', 'centre', 'ertnec'),
('32', 'tunes', 'senut'),
('33', 'physics', 'scisyhp'),
('34', 'fiction', 'noitcif'),
('35', 'monde', 'ednom'),
('36', 'ground', 'dnuorg'),
('37', 'voyage', 'egayov'),
('38', 'vingt', 'tgniv'),
('39', '~peterburg', 'grubretep~'),
('40', 'title', 'eltit'),
('41', 'andp', 'pdna'),
('42', 'company', 'ynapmoc'),
('43', 'songs', 'sgnos'),
('44', 'lewis', 'siwel'),
('45', 'trs', 'srt'),
('46', 'york', 'kroy'),
('47', '~sergevic', 'civegres~'),
('48', 'trois', 'siort'),
('49', 'illustrated', 'detartsulli'),
('50', 'александра', 'арднаскела'),
('51', 'liddell', 'lleddil'),
('52', 'opening', 'gninepo'),
('53', 'lackington', 'notgnikcal'),
('54', 'tour', 'ruot'),
('55', 'verse', 'esrev'),
('56', 'modern', 'nredom'),
('57', '~smirdina', 'anidrims~'),
('58', 'cie', 'eic'),
('59', 'extraordinaires', 'serianidroartxe'),
('60', 'jours', 'sruoj'),
('61', '~aleksandra', 'ardnaskela~'),
('62', 'vingts', 'stgniv'),
('63', 'beowulf', 'fluwoeb'),
('64', 'lutwidge', 'egdiwtul'),
('65', 'standard', 'dradnats'),
('66', 'has', 'sah'),
('67', 'bars', 'srab'),
('68', 'типография', 'яифаргопит'),
('69', 'saladin', 'nidalas'),
('70', 'physik', 'kisyhp'),
('71', 'quatre', 'ertauq'),
('72', 'for', 'rof'),
('73', 'verne', 'enrev'),
('74', 'its', 'sti'),
('75', 'richard', 'drahcir'),
('76', 'written', 'nettirw'),
('77', 'adventure', 'erutnevda'),
('78', 'the', 'eht'),
('79', 'adventures', 'serutnevda'),
('80', 'colburn', 'nrubloc'),
('81', 'санкт', 'ткнас'),
('82', 'london', 'nodnol'),
('83', 'out', 'tuo'),
('84', 'manuscript', 'tpircsunam'),
('85', 'promethee', 'eehtemorp'),
('86', 'new', 'wen'),
('87', '~onegin', 'nigeno~'),
('88', 'voyages', 'segayov'),
('89', 'jules', 'seluj'),
('90', 'ambrosius', 'suisorbma'),
('91', 'mavor', 'rovam'),
('92', 'prometheus', 'suehtemorp'),
('93', 'traditional', 'lanoitidart'),
('94', 'der', 'red'),
('95', 'bentley', 'yeltneb'),
('96', 'петербург', 'грубретеп'),
('97', 'charles', 'selrahc'),
('98', 'dodgson', 'nosgdod'),
('99', 'albert', 'trebla'),
('100', 'frankenstein', 'nietsneknarf'),
('101', 'epic', 'cipe'),
('102', 'fantasy', 'ysatnaf'),
('103', 'сергеевич', 'чивеегрес'),
('104', 'cotton', 'nottoc'),
('105', 'novels', 'slevon'),
('106', 'bragelonne', 'ennolegarb'),
('107', 'lune', 'enul'),
('108', 'boston', 'notsob'),
('109', 'tra', 'art'),
('110', 'children', 'nerdlihc'),
('111', 'онегин', 'нигено'),
('112', 'novel', 'levon'),
('113', 'eighty', 'ythgie'),
('114', 'korper', 'reprok'),
('115', 'gothic', 'cihtog'),
('116', 'mousquetaires', 'seriateuqsuom'),
('117', 'only', 'ylno'),
('118', 'james', 'semaj'),
('119', '~evgeni', 'inegve~'),
('120', 'paris', 'sirap'),
('121', 'jones', 'senoj'),
('122', 'british', 'hsitirb'),
('123', 'synthesised', 'desisehtnys'),
('124', 'world', 'dlrow'),
('125', 'apres', 'serpa'),
('126', 'george', 'egroeg'),
('127', 'annalen', 'nelanna'),
('128', 'wollstonecraft', 'tfarcenotsllow'),
('129', 'correard', 'draerroc'),
('130', '~aleksandr', 'rdnaskela~'),
('131', 'shelf', 'flehs'),
('132', 'смирдина', 'анидримс'),
('133', 'les', 'sel'),
('134', 'towle', 'elwot'),
('135', 'barth', 'htrab'),
('136', 'alice', 'ecila'),
('137', 'makepeace', 'ecaepekam'),
('138', 'gardena', 'anedrag'),
('139', 'geardagum', 'mugadraeg'),
('140', 'пушкин', 'никшуп'),
('141', 'facsimile', 'elimiscaf'),
('142', 'hughes', 'sehguh'),
('143', 'евгений', 'йинегве'),
('144', 'zur', 'ruz'),
('145', 'shelley', 'yellehs'),
('146', 'mary', 'yram'),
('147', 'bewegter', 'retgeweb'),
('148', 'anonymously', 'ylsuomynona'),
('149', 'hwaet', 'teawh'),
('150', 'vitellius', 'suilletiv'),
('151', 'dumas', 'samud'),
('152', 'einstein', 'nietsnie'),
('153', 'library', 'yrarbil'),
('154', 'clair', 'rialc'),
('155', 'macmillan', 'nallimcam'),
('156', 'france', 'ecnarf'),
('157', 'александр', 'рднаскела'),
('158', 'poem', 'meop'),
('159', 'sequel', 'leuqes'),
('160', 'described', 'debircsed'),
('161', 'otherwise', 'esiwrehto'),
('162', 'tale', 'elat'),
('163', 'dance', 'ecnad'),
('164', 'cestina', 'anitsec'),
('165', 'quotes', 'setouq'),
('166', 'tab', 'bat'),
('167', 'back', 'kcab'),
('168', 'slash', 'hsals'),
('169', 'braces', 'secarb'),
('170', 'short', 'trohs'),
('171', 'good', 'doog'),
('172', 'anthology', 'ygolohtna'),
('173', 'null', 'llun'),
('174', 'anon', 'nona'),
('175', 'anonymus', 'sumynona'),
('176', 'anonyme', 'emynona'),
('177', 'withdrawn', 'nwardhtiw');

CREATE TABLE series (
  id uuid NOT NULL,
  parent_id uuid,
  creator_id uuid,
  name text NOT NULL,
  former_name text,
  series_type text DEFAULT 'SERIES'::text NOT NULL,
  name_key text COLLATE "C" NOT NULL
);

INSERT INTO series OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6cc6-7289-9093-6c8fbd2df7fa', NULL, NULL, 'Les Trois Mousquetaires', NULL, 'SERIES', 'les trois mousquetaires'),
('01a2a7b7-6ce2-7218-9bc7-dacff318acf6', NULL, NULL, 'Voyages extraordinaires', NULL, 'PUBLISHERS_SERIES', 'voyages extraordinaires'),
('01a2a7b7-6ce4-7448-b79c-13399d9d87c5', NULL, NULL, 'Standard Novels', NULL, 'PUBLISHERS_SERIES', 'standard novels');

CREATE TABLE series_membership (
  record_id uuid NOT NULL,
  ordinal integer NOT NULL,
  record_kind text NOT NULL,
  series_id uuid NOT NULL,
  number text,
  "position" double precision
);

INSERT INTO series_membership OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6c92-72ee-9817-907367ebb493', '0', 'Manifestation', '01a2a7b7-6ce2-7218-9bc7-dacff318acf6', NULL, NULL),
('01a2a7b7-6c92-72ee-9817-9ba5f56297de', '0', 'Manifestation', '01a2a7b7-6ce2-7218-9bc7-dacff318acf6', NULL, NULL),
('01a2a7b7-6c95-7235-b149-22f00f0d7a78', '0', 'Manifestation', '01a2a7b7-6ce4-7448-b79c-13399d9d87c5', '9', '9'),
('01a2a7b7-6cdb-718b-a10c-c032ca6fda37', '0', 'Work', '01a2a7b7-6cc6-7289-9093-6c8fbd2df7fa', '1', '1'),
('01a2a7b7-6cdb-718b-a10c-c4a3c3349bf7', '0', 'Work', '01a2a7b7-6cc6-7289-9093-6c8fbd2df7fa', '2', '2'),
('01a2a7b7-6cdb-718b-a10c-c85768bc5170', '0', 'Work', '01a2a7b7-6cc6-7289-9093-6c8fbd2df7fa', '3', '3');

CREATE TABLE sign_in_attempt (
  key text NOT NULL,
  failures integer NOT NULL,
  last_at timestamp with time zone NOT NULL
);

INSERT INTO sign_in_attempt OVERRIDING SYSTEM VALUE VALUES
('a15c9f518da60f6e69e3d5c2f986dc42fec4073cccab1817934a5ca28f03753d', '1', '2026-12-24 11:02:24.315482+00'),
('5698742c18766153b14a0b102c0a961b106efd78cdbbd8d50472e248f2085e14', '1', '2026-12-24 11:02:24.318506+00');

CREATE TABLE slug (
  author_slug text COLLATE "C" NOT NULL,
  slug text COLLATE "C" NOT NULL,
  stem text COLLATE "C" NOT NULL,
  manifestation_id uuid NOT NULL
);

INSERT INTO slug OVERRIDING SYSTEM VALUE VALUES
('verne-jules', 'le-tour-du-monde-en-quatre-vingts-jours-fr', 'le-tour-du-monde-en-quatre-vingts-jours-fr', '01a2a7b7-6c92-72ee-9817-907367ebb493'),
('verne-jules', 'the-tour-of-the-world-in-eighty-days-en', 'the-tour-of-the-world-in-eighty-days-en', '01a2a7b7-6c92-72ee-9817-963fb7d21104'),
('verne-jules', 'voyage-au-centre-de-la-terre-fr', 'voyage-au-centre-de-la-terre-fr', '01a2a7b7-6c92-72ee-9817-9ba5f56297de'),
('shelley-mary-wollstonecraft', 'frankenstein-en', 'frankenstein-en', '01a2a7b7-6c94-7279-a258-b8c8184017e1'),
('shelley-mary-wollstonecraft', 'frankenstein-en-2', 'frankenstein-en', '01a2a7b7-6c95-7235-b149-22f00f0d7a78'),
('shelley-mary-wollstonecraft', 'frankenstein-ou-le-promethee-moderne-fr', 'frankenstein-ou-le-promethee-moderne-fr', '01a2a7b7-6c95-7235-b149-26aba4bb3aa9'),
('einstein-albert', 'zur-elektrodynamik-bewegter-korper-de', 'zur-elektrodynamik-bewegter-korper-de', '01a2a7b7-6c9a-763d-b44e-b76480b1befc'),
('anonymous', 'annalen-der-physik-de', 'annalen-der-physik-de', '01a2a7b7-6c9a-763d-b44e-b947efbd6304'),
('dodgson-charles-lutwidge', 'alices-adventures-under-ground-en', 'alices-adventures-under-ground-en', '01a2a7b7-6c9b-7727-927d-a8e01d48d24b'),
('dodgson-charles-lutwidge', 'alices-adventures-under-ground-en-2', 'alices-adventures-under-ground-en', '01a2a7b7-6c9c-77ab-b1ae-b4f9f6f18e3c'),
('anonymous', 'beowulf-ang', 'beowulf-ang', '01a2a7b7-6c9c-77ab-b1ae-b89f152b7dd2'),
('pushkin-aleksandr-sergeevich', 'evgeniy-onegin-ru', 'evgeniy-onegin-ru', '01a2a7b7-6c9d-7191-b3ba-3ae7b9d63db3'),
('dumas-alexandre', 'les-trois-mousquetaires-fr', 'les-trois-mousquetaires-fr', '01a2a7b7-6c9d-7191-b3ba-3e71156c4a6c'),
('dumas-alexandre', 'vingt-ans-apres-fr', 'vingt-ans-apres-fr', '01a2a7b7-6c9d-7191-b3ba-42ef18d8a2db'),
('dumas-alexandre', 'le-vicomte-de-bragelonne-fr', 'le-vicomte-de-bragelonne-fr', '01a2a7b7-6c9d-7191-b3ba-457f96e74301'),
('anonymous', 'anthology', 'anthology', '01a2a7b7-6e74-7657-9ac4-b7154ca47968');

CREATE TABLE source_file (
  sha256 text NOT NULL,
  name text NOT NULL,
  source text NOT NULL,
  changeset_id uuid NOT NULL
);

INSERT INTO source_file OVERRIDING SYSTEM VALUE VALUES
('f0b18f61874a0505ed7ccf1e97d98fd82128dff8f3164c5d4d1f3f5c88fd24e2', 'archive.csv', 'archive.csv', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d'),
('2b18f6fb961265a1ba9e2283e8dfbbd6a7ff466d4bc44d9ae10f663d98e4f6af', 'literature.bib', 'literature.bib', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d'),
('f345defa073b2e548c34fa2bdec6d2b8fad88d511dbb84acf2550b85987bae33', 'manuscripts.bib', 'manuscripts.bib', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d'),
('c88149a41d505c55f62c31def3f6cc11bd77c8e86ea2b9539d55d61a9d1d99a3', 'mousquetaires-1.opf', 'mousquetaires-1.opf', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d'),
('acaa2afbf9f71a545343dbf8eca93b297ced213712a9a48b20676ecc6d33a3fb', 'mousquetaires-2.opf', 'mousquetaires-2.opf', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d'),
('b540388d890c45f06dc00b69b1d86e4c749a003370c4846c6e96ea834e9928ff', 'mousquetaires-3.opf', 'mousquetaires-3.opf', '01a2a7b7-6cf8-76e7-abb4-2bd92fa5e08d');

CREATE TABLE source_record (
  record_id uuid NOT NULL,
  ordinal integer NOT NULL,
  record_kind text NOT NULL,
  source text NOT NULL,
  key text NOT NULL,
  turn integer NOT NULL,
  format text NOT NULL,
  join_reason text,
  content jsonb NOT NULL,
  fingerprint jsonb NOT NULL
);

INSERT INTO source_record OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6c92-72ee-9817-907367ebb493', '0', 'Manifestation', 'literature.bib', 'verne1873tour', '1', 'bibtex', NULL, '{"type": "book", "fields": {"date": "1873", "title": "Le Tour du monde en quatre-vingts jours", "xdata": "voyages", "author": "Verne, Jules", "keywords": "novel: adventure, travel"}}', '{"year": 1873, "gives": {"work": {"date": {"edtf": "1873", "text": "1873", "uncertain": false, "latestYear": 1873, "earliestYear": 1873}, "language": "fr"}, "expression": {"date": {"edtf": "1873", "text": "1873", "uncertain": false, "latestYear": 1873, "earliestYear": 1873}, "language": "fr"}}, "place": "631c513bec4449560e189f0dd5d9eb63", "title": "le tour du monde en quatre vingts jours", "whole": "6e9e39ae2f936227b4e827bb4a55713d", "series": "voyages extraordinaires", "complete": true, "creators": "jules verne", "evidence": {"name": "Le Tour du monde en quatre-vingts jours", "scope": "", "printed": "tourdumondeenquatrevingtsjours"}, "placement": "f28d37a4b5ba981a3fb515a2682227ce", "definitionsUsed": 0}'),
('01a2a7b7-6c92-72ee-9817-963fb7d21104', '0', 'Manifestation', 'literature.bib', 'verne1873tour-en', '1', 'bibtex', 'It has the work''s creators, and gives "Le Tour du monde en quatre-vingts jours" as its uniform or original title.', '{"type": "book", "fields": {"date": "1873", "title": "The Tour of the World in Eighty Days", "author": "Verne, Jules", "langid": "english", "library": "Demo library", "keywords": "novel: adventure, travel", "location": "Boston", "origtitle": "Le Tour du monde en quatre-vingts jours", "publisher": "James R. Osgood and Company", "translator": "Towle, George Makepeace", "library_code": "Case 4, shelf 2", "origlanguage": "french"}}', '{"year": 1873, "gives": {"work": {"date": null, "language": "fr"}, "expression": {"date": {"edtf": "1873", "text": "1873", "uncertain": false, "latestYear": 1873, "earliestYear": 1873}, "language": "en"}}, "place": "de016b637cf81a102a7107d43d40ccdd", "title": "the tour of the world in eighty days", "whole": "bc2421695435f68b02ddeac4ac892aa3", "series": "", "complete": true, "creators": "jules verne", "evidence": {"name": "Le Tour du monde en quatre-vingts jours", "scope": "", "printed": "touroftheworldineightydays", "original": "tourdumondeenquatrevingtsjours"}, "placement": "4dc45fa8bae140a18609069a90103d5c", "definitionsUsed": 0}'),
('01a2a7b7-6c92-72ee-9817-9ba5f56297de', '0', 'Manifestation', 'literature.bib', 'verne1864voyage', '1', 'bibtex', NULL, '{"type": "book", "fields": {"date": "1864", "title": "Voyage au centre de la Terre", "author": "Verne, Jules", "langid": "french", "series": "Voyages extraordinaires", "keywords": "novel: adventure, novel: science fiction", "location": "Paris", "publisher": "J. Hetzel"}}', '{"year": 1864, "gives": {"work": {"date": {"edtf": "1864", "text": "1864", "uncertain": false, "latestYear": 1864, "earliestYear": 1864}, "language": "fr"}, "expression": {"date": {"edtf": "1864", "text": "1864", "uncertain": false, "latestYear": 1864, "earliestYear": 1864}, "language": "fr"}}, "place": "59080d3d0522e22594b516fe74250d28", "title": "voyage au centre de la terre", "whole": "79e7de8afb268417697b301feadd694f", "series": "voyages extraordinaires", "complete": true, "creators": "jules verne", "evidence": {"name": "Voyage au centre de la Terre", "scope": "", "printed": "voyageaucentredelaterre"}, "placement": "4c7a3764d5e462ab2079975936dfa5a3", "definitionsUsed": 0}'),
('01a2a7b7-6c94-7279-a258-b8c8184017e1', '0', 'Manifestation', 'literature.bib', 'shelley1818', '1', 'bibtex', NULL, E'{"type": "mvbook", "fields": {"date": "1818-01-01", "note": "Published anonymously.", "title": "Frankenstein", "author": "Shelley, Mary Wollstonecraft", "langid": "english", "volumes": "3", "keywords": "novel: gothic, novel: science fiction", "location": "London", "subtitle": "or, The Modern Prometheus", "publisher": "printed for Lackington, Hughes, Harding, Mavor, \\\\& Jones"}}', '{"year": 1818, "gives": {"work": {"date": {"edtf": "1818-01-01", "text": "1818-01-01", "uncertain": false, "latestYear": 1818, "earliestYear": 1818}, "language": "en"}, "expression": {"date": {"edtf": "1818-01-01", "text": "1818-01-01", "uncertain": false, "latestYear": 1818, "earliestYear": 1818}, "language": "en"}}, "place": "170c030682dc4f9775c6e72ebc276d19", "title": "frankenstein", "whole": "13aa44c79530192fb484f4f37c821fa7", "series": "", "complete": true, "creators": "mary wollstonecraft shelley", "evidence": {"name": "Frankenstein", "hints": {"subtitle of frankenstein": "the modern prometheus"}, "scope": "", "printed": "frankenstein"}, "placement": "7ab7314c8dc21fdfe5bc0187186e64f8", "definitionsUsed": 0}'),
('01a2a7b7-6c95-7235-b149-22f00f0d7a78', '0', 'Manifestation', 'literature.bib', 'shelley1831', '1', 'bibtex', 'It has the work''s creators, and the title "Frankenstein".', '{"type": "book", "fields": {"date": "1831", "title": "Frankenstein", "author": "Shelley, Mary Wollstonecraft", "langid": "english", "number": "9", "series": "Standard Novels", "edition": "Revised", "keywords": "novel: gothic, novel: science fiction", "location": "London", "subtitle": "or, The Modern Prometheus", "publisher": "Henry Colburn and Richard Bentley"}}', '{"year": 1831, "gives": {"work": {"date": null, "language": "en"}, "expression": {"date": null, "language": "en"}}, "place": "adb99008872ab95ee97a0594a0b24d3a", "title": "frankenstein", "whole": "0142fdd4a73b154dac1dc1fbcb232152", "series": "standard novels", "complete": true, "creators": "mary wollstonecraft shelley", "evidence": {"name": "Frankenstein", "hints": {"subtitle of frankenstein": "the modern prometheus"}, "scope": "", "numbers": {"in standardnovels": "9"}, "printed": "frankenstein"}, "placement": "bcaae10e417a73b60d4b2336f09e4601", "definitionsUsed": 0}'),
('01a2a7b7-6d6f-7553-9b8a-77e74046b9d5', '0', 'Item', 'archive.csv', 'tunes_001_001_001', '1', 'archive-csv', NULL, '{"code": "TUNES_001_001_001", "date": "2026", "file": "recordings/TUNES_001_001_001.wav", "level": "item", "title": "Au clair de la lune, opening bars (synthesised)", "parent_code": "TUNES_001_001"}', '{}'),
('01a2a7b7-6c95-7235-b149-26aba4bb3aa9', '0', 'Manifestation', 'literature.bib', 'shelley1821fr', '1', 'bibtex', 'It has the work''s creators, and the title "Frankenstein".', E'{"type": "book", "fields": {"date": "1821", "title": "Frankenstein, ou le Prom{\\\\''e}th{\\\\''e}e moderne", "author": "Shelley, Mary Wollstonecraft", "langid": "french", "keywords": "novel: gothic", "location": "Paris", "origtitle": "Frankenstein", "publisher": "Corr{\\\\''e}ard", "translator": "Saladin, Jules", "origlanguage": "english"}}', '{"year": 1821, "gives": {"work": {"date": null, "language": "en"}, "expression": {"date": {"edtf": "1821", "text": "1821", "uncertain": false, "latestYear": 1821, "earliestYear": 1821}, "language": "fr"}}, "place": "ca07556e369141e55377bd06c855bfe0", "title": "frankenstein ou le promethee moderne", "whole": "4dec3d47e472901c2b99494585ad00e6", "series": "", "complete": true, "creators": "mary wollstonecraft shelley", "evidence": {"name": "Frankenstein", "scope": "", "printed": "frankenstein"}, "placement": "a8d0671157fcf035e67855bddcfea468", "definitionsUsed": 0}'),
('01a2a7b7-6c9a-763d-b44e-b76480b1befc', '0', 'Manifestation', 'literature.bib', 'einstein1905', '1', 'bibtex', NULL, E'{"type": "article", "fields": {"doi": "10.1002/andp.19053221004", "pages": "891--921", "title": "Zur Elektrodynamik bewegter K{\\\\\\"o}rper", "author": "Einstein, Albert", "crossref": "annalen1905", "keywords": "physics"}}', '{"year": 1905, "gives": {"work": {"date": {"edtf": "1905", "text": "1905", "uncertain": false, "latestYear": 1905, "earliestYear": 1905}, "language": "de"}, "expression": {"date": {"edtf": "1905", "text": "1905", "uncertain": false, "latestYear": 1905, "earliestYear": 1905}, "language": "de"}}, "place": "9265d7a7f30370b1360842bc4a61eb0a", "title": "zur elektrodynamik bewegter korper", "whole": "9cd80451392c52b17e6b05f783564a45", "series": "", "complete": true, "creators": "albert einstein", "evidence": {"name": "Zur Elektrodynamik bewegter Körper", "hints": {"year in a journal": "1905", "issue of annalen der physik": "1905", "pages in annalen der physik 1905": "891"}, "scope": "17|10", "printed": "zurelektrodynamikbewegterkorper"}, "placement": "8e9e0120083d55113fa2f8ed6527b7fe", "definitionsUsed": 0}'),
('01a2a7b7-6c9a-763d-b44e-b947efbd6304', '0', 'Manifestation', 'literature.bib', 'annalen1905', '1', 'bibtex', NULL, '{"type": "periodical", "fields": {"date": "1905", "title": "Annalen der Physik", "langid": "german", "number": "10", "volume": "17", "location": "Leipzig", "publisher": "Johann Ambrosius Barth"}}', '{"year": 1905, "gives": {"work": {"date": {"edtf": "1905", "text": "1905", "uncertain": false, "latestYear": 1905, "earliestYear": 1905}, "language": "de"}, "expression": {"date": {"edtf": "1905", "text": "1905", "uncertain": false, "latestYear": 1905, "earliestYear": 1905}, "language": "de"}}, "place": "ba5fc46896a3e0837110e7ff28db64df", "title": "annalen der physik", "whole": "c22926449291405afcf94fdd12571c2c", "series": "", "complete": true, "creators": "", "evidence": {"name": "Annalen der Physik", "scope": null, "printed": "annalenderphysik"}, "placement": "1eacc49012d3b39d267dab9ccba09ab3", "definitionsUsed": 0}'),
('01a2a7b7-6c9b-7727-927d-a8e01d48d24b', '0', 'Manifestation', 'manuscripts.bib', 'carroll_1864', '1', 'dancebooks', NULL, '{"type": "unpublished", "fields": {"note": "Written out and illustrated by the author for Alice Liddell. Printed in facsimile as [carroll_1886].", "year": "1862–1864", "title": "Alice''s Adventures Under Ground", "author": "Charles Lutwidge Dodgson", "langid": "english", "library": "British Library", "keywords": "novel: fantasy | for children", "library_code": "Add MS 46700", "pseudo_author": "Lewis Carroll", "library_location": "London"}}', '{"year": 1862, "gives": {"work": {"date": {"edtf": "1862/1864", "text": "1862–1864", "uncertain": false, "latestYear": 1864, "earliestYear": 1862}, "language": "en"}, "expression": {"date": {"edtf": "1862/1864", "text": "1862–1864", "uncertain": false, "latestYear": 1864, "earliestYear": 1862}, "language": "en"}}, "place": "579d2e1ca83462cf755c422dfa635264", "title": "alice s adventures under ground", "whole": "859c8a09aa549c07f9030d36159afbfc", "series": "", "complete": true, "creators": "charles lutwidge dodgson", "evidence": {"name": "Alice''s Adventures Under Ground", "scope": "", "printed": "alicesadventuresunderground"}, "placement": "634416bf5e28d01b4c2a9383132b3182", "definitionsUsed": 0}'),
('01a2a7b7-6c9c-77ab-b1ae-b4f9f6f18e3c', '0', 'Manifestation', 'manuscripts.bib', 'carroll_1886', '1', 'dancebooks', 'It has the work''s creators, and the title "Alice''s Adventures Under Ground".', '{"type": "book", "fields": {"year": "1886", "title": "Alice''s Adventures Under Ground", "author": "Charles Lutwidge Dodgson", "langid": "english", "keywords": "novel: fantasy | for children | facsimile", "location": "London | New York", "publisher": "Macmillan and Co.", "pseudo_author": "Lewis Carroll"}}', '{"year": 1886, "gives": {"work": {"date": {"edtf": "1886", "text": "1886", "uncertain": false, "latestYear": 1886, "earliestYear": 1886}, "language": "en"}, "expression": {"date": {"edtf": "1886", "text": "1886", "uncertain": false, "latestYear": 1886, "earliestYear": 1886}, "language": "en"}}, "place": "5bb0fb5bebcd09ee1ef654fef8748d51", "title": "alice s adventures under ground", "whole": "ba237c5a26cb5a585ad6b097565d8880", "series": "", "complete": true, "creators": "charles lutwidge dodgson", "evidence": {"name": "Alice''s Adventures Under Ground", "scope": "", "printed": "alicesadventuresunderground"}, "placement": "634416bf5e28d01b4c2a9383132b3182", "definitionsUsed": 0}'),
('01a2a7b7-6c9c-77ab-b1ae-b89f152b7dd2', '0', 'Manifestation', 'manuscripts.bib', 'beowulf', '1', 'dancebooks', NULL, '{"type": "unpublished", "fields": {"note": "The poem has no title in its only manuscript.", "year": "975–1025?", "langid": "Old English", "incipit": "Hwæt we Gardena in geardagum", "library": "British Library", "keywords": "poem: epic", "shorthand": "Beowulf", "library_code": "Cotton MS Vitellius A XV", "library_location": "London"}}', '{"year": 975, "gives": {"work": {"date": {"edtf": "[0975..1025]", "text": "975–1025?", "uncertain": true, "latestYear": 1025, "earliestYear": 975}, "language": "ang"}, "expression": {"date": {"edtf": "[0975..1025]", "text": "975–1025?", "uncertain": true, "latestYear": 1025, "earliestYear": 975}, "language": "ang"}}, "place": "25d1fffd7a8721e4e0734ccc5577f829", "title": "beowulf", "whole": "82fcff8554af5d64990deaf2c73ea7a3", "series": "", "complete": true, "creators": "", "evidence": {"name": "Beowulf", "scope": null, "printed": "beowulf"}, "placement": "ecb4ec7ad8e5c7227af05fce1e7bbbe4", "definitionsUsed": 0}'),
('01a2a7b7-6c9d-7191-b3ba-3ae7b9d63db3', '0', 'Manifestation', 'manuscripts.bib', 'pushkin_1833', '1', 'dancebooks', NULL, '{"type": "book", "fields": {"year": "1833", "title": "Евгений Онегин", "author": "Александр Сергеевич Пушкин", "langid": "russian", "keywords": "novel: in verse", "location": "Санкт-Петербург", "altauthor": "Alexander Pushkin", "publisher": "Типография Александра Смирдина"}}', '{"year": 1833, "gives": {"work": {"date": {"edtf": "1833", "text": "1833", "uncertain": false, "latestYear": 1833, "earliestYear": 1833}, "language": "ru"}, "expression": {"date": {"edtf": "1833", "text": "1833", "uncertain": false, "latestYear": 1833, "earliestYear": 1833}, "language": "ru"}}, "place": "8b89e6f4cc1da68f0b3643c6954ce486", "title": "евгений онегин", "whole": "6c2c7d57c4d92f1729570e64bd2f45eb", "series": "", "complete": true, "creators": "александр сергеевич пушкин", "evidence": {"name": "Евгений Онегин", "scope": "", "printed": "евгенийонегин"}, "placement": "cf5e2984e5827e963fc5d6f2a0ad4adf", "definitionsUsed": 0}'),
('01a2a7b7-6c9d-7191-b3ba-3e71156c4a6c', '0', 'Manifestation', 'mousquetaires-1.opf', 'mousquetaires-1', '1', 'opf', NULL, '{"name": "metadata", "children": [{"name": "identifier", "children": ["mousquetaires-1"], "attributes": {"id": "id"}}, {"name": "title", "children": ["Les Trois Mousquetaires"], "attributes": {}}, {"name": "creator", "children": ["Alexandre Dumas"], "attributes": {}}, {"name": "language", "children": ["fr"], "attributes": {}}, {"name": "date", "children": ["1844"], "attributes": {}}, {"name": "meta", "children": ["Les Trois Mousquetaires"], "attributes": {"id": "series", "property": "belongs-to-collection"}}, {"name": "meta", "children": ["series"], "attributes": {"refines": "#series", "property": "collection-type"}}, {"name": "meta", "children": ["1"], "attributes": {"refines": "#series", "property": "group-position"}}], "attributes": {}}', '{"year": 1844, "gives": {"work": {"date": {"edtf": "1844", "text": "1844", "uncertain": false, "latestYear": 1844, "earliestYear": 1844}, "language": "fr"}, "expression": {"date": {"edtf": "1844", "text": "1844", "uncertain": false, "latestYear": 1844, "earliestYear": 1844}, "language": "fr"}}, "place": "29b9a0815ada580da4c0a64042a6d630", "title": "les trois mousquetaires", "whole": "7c20334f740680d6ccb4c021b1f3c9de", "series": "", "complete": true, "creators": "alexandre dumas", "evidence": {"name": "Les Trois Mousquetaires", "scope": "", "numbers": {"in troismousquetaires": "1"}, "printed": "troismousquetaires"}, "gaveWork": {"genres": [], "series": [{"id": "01a2a7b7-6cc6-7289-9093-6c8fbd2df7fa", "key": "les trois mousquetaires"}], "ratings": [], "subjects": []}, "placement": "b3ce09b6a0b975a26234aa686daa4760", "definitionsUsed": 0}'),
('01a2a7b7-6c9d-7191-b3ba-42ef18d8a2db', '0', 'Manifestation', 'mousquetaires-2.opf', 'mousquetaires-2', '1', 'opf', NULL, '{"name": "metadata", "children": [{"name": "identifier", "children": ["mousquetaires-2"], "attributes": {"id": "id"}}, {"name": "title", "children": ["Vingt ans après"], "attributes": {}}, {"name": "creator", "children": ["Alexandre Dumas"], "attributes": {}}, {"name": "language", "children": ["fr"], "attributes": {}}, {"name": "date", "children": ["1845"], "attributes": {}}, {"name": "meta", "children": ["Les Trois Mousquetaires"], "attributes": {"id": "series", "property": "belongs-to-collection"}}, {"name": "meta", "children": ["series"], "attributes": {"refines": "#series", "property": "collection-type"}}, {"name": "meta", "children": ["2"], "attributes": {"refines": "#series", "property": "group-position"}}], "attributes": {}}', '{"year": 1845, "gives": {"work": {"date": {"edtf": "1845", "text": "1845", "uncertain": false, "latestYear": 1845, "earliestYear": 1845}, "language": "fr"}, "expression": {"date": {"edtf": "1845", "text": "1845", "uncertain": false, "latestYear": 1845, "earliestYear": 1845}, "language": "fr"}}, "place": "f9daf5a160fd2ab85cafeba98c9cd941", "title": "vingt ans apres", "whole": "22390f576deeadce933359c8866c5afd", "series": "", "complete": true, "creators": "alexandre dumas", "evidence": {"name": "Vingt ans après", "scope": "", "numbers": {"in troismousquetaires": "2"}, "printed": "vingtansapres"}, "gaveWork": {"genres": [], "series": [{"id": "01a2a7b7-6cc6-7289-9093-6c8fbd2df7fa", "key": "les trois mousquetaires"}], "ratings": [], "subjects": []}, "placement": "da562383aa7aa2ba413c4c5b15256647", "definitionsUsed": 0}'),
('01a2a7b7-6c9d-7191-b3ba-457f96e74301', '0', 'Manifestation', 'mousquetaires-3.opf', 'mousquetaires-3', '1', 'opf', NULL, '{"name": "metadata", "children": [{"name": "identifier", "children": ["mousquetaires-3"], "attributes": {"id": "id"}}, {"name": "title", "children": ["Le Vicomte de Bragelonne"], "attributes": {}}, {"name": "creator", "children": ["Alexandre Dumas"], "attributes": {}}, {"name": "language", "children": ["fr"], "attributes": {}}, {"name": "date", "children": ["1847"], "attributes": {}}, {"name": "meta", "children": ["Les Trois Mousquetaires"], "attributes": {"id": "series", "property": "belongs-to-collection"}}, {"name": "meta", "children": ["series"], "attributes": {"refines": "#series", "property": "collection-type"}}, {"name": "meta", "children": ["3"], "attributes": {"refines": "#series", "property": "group-position"}}], "attributes": {}}', '{"year": 1847, "gives": {"work": {"date": {"edtf": "1847", "text": "1847", "uncertain": false, "latestYear": 1847, "earliestYear": 1847}, "language": "fr"}, "expression": {"date": {"edtf": "1847", "text": "1847", "uncertain": false, "latestYear": 1847, "earliestYear": 1847}, "language": "fr"}}, "place": "ad9c3820bda30103fdf7392b62a9487d", "title": "le vicomte de bragelonne", "whole": "0957a38d3dfb5d8d1d631202ccad067a", "series": "", "complete": true, "creators": "alexandre dumas", "evidence": {"name": "Le Vicomte de Bragelonne", "scope": "", "numbers": {"in troismousquetaires": "3"}, "printed": "vicomtedebragelonne"}, "gaveWork": {"genres": [], "series": [{"id": "01a2a7b7-6cc6-7289-9093-6c8fbd2df7fa", "key": "les trois mousquetaires"}], "ratings": [], "subjects": []}, "placement": "1754ef68693e0088ce8843303fd31c10", "definitionsUsed": 0}'),
('01a2a7b7-6d6f-7553-9b8a-69b951a475a3', '0', 'Fonds', 'archive.csv', 'tunes', '1', 'archive-csv', NULL, '{"code": "TUNES", "date": "17XX", "level": "fonds", "title": "Traditional tunes"}', '{}'),
('01a2a7b7-6d6f-7553-9b8a-6fd5bb90d7f4', '0', 'Corpus', 'archive.csv', 'tunes_001', '1', 'archive-csv', NULL, '{"code": "TUNES_001", "date": "17XX", "level": "corpus", "title": "France", "parent_code": "TUNES"}', '{}'),
('01a2a7b7-6d6f-7553-9b8a-7364e60ac907', '0', 'Collection', 'archive.csv', 'tunes_001_001', '1', 'archive-csv', NULL, '{"code": "TUNES_001_001", "date": "17XX", "level": "collection", "title": "Songs for children", "parent_code": "TUNES_001"}', '{}');

CREATE TABLE store (
  id uuid NOT NULL,
  default_folder_id uuid,
  name text NOT NULL,
  store_type text DEFAULT 'MANAGED'::text NOT NULL,
  path text,
  preference integer DEFAULT 0 NOT NULL
);

INSERT INTO store OVERRIDING SYSTEM VALUE VALUES
('6f443090-6adc-4eae-b5b0-af07ca90b9e9', '465b4ae8-a05f-4371-a73e-b2a7a541ebeb', 'Main store', 'MANAGED', NULL, '1');

CREATE TABLE subject (
  id uuid NOT NULL,
  parent_id uuid,
  name text NOT NULL,
  path text NOT NULL,
  key text COLLATE "C" NOT NULL
);

INSERT INTO subject OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6e38-7328-b576-82b08f608b28', NULL, 'Dance', 'Dance', 'dance');

CREATE TABLE subject_link (
  record_id uuid NOT NULL,
  ordinal integer NOT NULL,
  record_kind text NOT NULL,
  subject_id uuid NOT NULL
);

INSERT INTO subject_link OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6e35-7548-a8ae-4e5fed31229d', '0', 'Work', '01a2a7b7-6e38-7328-b576-82b08f608b28');

CREATE TABLE synopsis (
  record_id uuid NOT NULL,
  ordinal integer NOT NULL,
  record_kind text NOT NULL,
  text text NOT NULL,
  language text
);

INSERT INTO synopsis OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6e35-7548-a8ae-4e5fed31229d', '0', 'Work', 'Short', NULL);

CREATE TABLE tag (
  id uuid NOT NULL,
  parent_id uuid,
  name text NOT NULL,
  path text NOT NULL,
  key text COLLATE "C" NOT NULL
);

INSERT INTO tag OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6cc8-742f-9f79-4a2ccbac2667', NULL, 'facsimile', 'facsimile', 'facsimile'),
('01a2a7b7-6cc8-742f-9f79-44342c2823b6', NULL, 'for children', 'for children', 'for children'),
('01a2a7b7-6cc8-742f-9f79-3aaa0e9e2ab3', NULL, 'novel', 'novel', 'novel'),
('01a2a7b7-6cc8-742f-9f79-40081126e37d', NULL, 'physics', 'physics', 'physics'),
('01a2a7b7-6cc8-742f-9f79-4c45cd74d0c3', NULL, 'poem', 'poem', 'poem'),
('01a2a7b7-6cc8-742f-9f79-3d38a9243956', NULL, 'travel', 'travel', 'travel'),
('01a2a7b7-6cd1-77eb-9606-d90bdecfb387', '01a2a7b7-6cc8-742f-9f79-3aaa0e9e2ab3', 'adventure', 'novel: adventure', 'novel: adventure'),
('01a2a7b7-6cd1-77eb-9606-e6069f4cde07', '01a2a7b7-6cc8-742f-9f79-3aaa0e9e2ab3', 'fantasy', 'novel: fantasy', 'novel: fantasy'),
('01a2a7b7-6cd1-77eb-9606-e33ff44bc9d0', '01a2a7b7-6cc8-742f-9f79-3aaa0e9e2ab3', 'gothic', 'novel: gothic', 'novel: gothic'),
('01a2a7b7-6cd1-77eb-9606-ed245950825a', '01a2a7b7-6cc8-742f-9f79-3aaa0e9e2ab3', 'in verse', 'novel: in verse', 'novel: in verse'),
('01a2a7b7-6cd1-77eb-9606-df00643c4f73', '01a2a7b7-6cc8-742f-9f79-3aaa0e9e2ab3', 'science fiction', 'novel: science fiction', 'novel: science fiction'),
('01a2a7b7-6cd1-77eb-9606-ea07ab4f235c', '01a2a7b7-6cc8-742f-9f79-4c45cd74d0c3', 'epic', 'poem: epic', 'poem: epic'),
('01a2a7b7-6e35-7548-a8ae-5185f2dd8c52', NULL, 'a/b', 'a/b', 'a/b');

CREATE TABLE tag_link (
  record_id uuid NOT NULL,
  ordinal integer NOT NULL,
  record_kind text NOT NULL,
  tag_id uuid NOT NULL
);

INSERT INTO tag_link OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6c92-72ee-9817-907367ebb493', '0', 'Manifestation', '01a2a7b7-6cd1-77eb-9606-d90bdecfb387'),
('01a2a7b7-6c92-72ee-9817-907367ebb493', '1', 'Manifestation', '01a2a7b7-6cc8-742f-9f79-3d38a9243956'),
('01a2a7b7-6c92-72ee-9817-963fb7d21104', '0', 'Manifestation', '01a2a7b7-6cd1-77eb-9606-d90bdecfb387'),
('01a2a7b7-6c92-72ee-9817-963fb7d21104', '1', 'Manifestation', '01a2a7b7-6cc8-742f-9f79-3d38a9243956'),
('01a2a7b7-6c92-72ee-9817-9ba5f56297de', '0', 'Manifestation', '01a2a7b7-6cd1-77eb-9606-d90bdecfb387'),
('01a2a7b7-6c92-72ee-9817-9ba5f56297de', '1', 'Manifestation', '01a2a7b7-6cd1-77eb-9606-df00643c4f73'),
('01a2a7b7-6c94-7279-a258-b8c8184017e1', '0', 'Manifestation', '01a2a7b7-6cd1-77eb-9606-e33ff44bc9d0'),
('01a2a7b7-6c94-7279-a258-b8c8184017e1', '1', 'Manifestation', '01a2a7b7-6cd1-77eb-9606-df00643c4f73'),
('01a2a7b7-6c95-7235-b149-22f00f0d7a78', '0', 'Manifestation', '01a2a7b7-6cd1-77eb-9606-e33ff44bc9d0'),
('01a2a7b7-6c95-7235-b149-22f00f0d7a78', '1', 'Manifestation', '01a2a7b7-6cd1-77eb-9606-df00643c4f73'),
('01a2a7b7-6c95-7235-b149-26aba4bb3aa9', '0', 'Manifestation', '01a2a7b7-6cd1-77eb-9606-e33ff44bc9d0'),
('01a2a7b7-6c9a-763d-b44e-b76480b1befc', '0', 'Manifestation', '01a2a7b7-6cc8-742f-9f79-40081126e37d'),
('01a2a7b7-6c9b-7727-927d-a8e01d48d24b', '0', 'Manifestation', '01a2a7b7-6cd1-77eb-9606-e6069f4cde07'),
('01a2a7b7-6c9b-7727-927d-a8e01d48d24b', '1', 'Manifestation', '01a2a7b7-6cc8-742f-9f79-44342c2823b6'),
('01a2a7b7-6c9c-77ab-b1ae-b4f9f6f18e3c', '0', 'Manifestation', '01a2a7b7-6cd1-77eb-9606-e6069f4cde07'),
('01a2a7b7-6c9c-77ab-b1ae-b4f9f6f18e3c', '1', 'Manifestation', '01a2a7b7-6cc8-742f-9f79-44342c2823b6'),
('01a2a7b7-6c9c-77ab-b1ae-b4f9f6f18e3c', '2', 'Manifestation', '01a2a7b7-6cc8-742f-9f79-4a2ccbac2667'),
('01a2a7b7-6c9c-77ab-b1ae-b89f152b7dd2', '0', 'Manifestation', '01a2a7b7-6cd1-77eb-9606-ea07ab4f235c'),
('01a2a7b7-6c9d-7191-b3ba-3ae7b9d63db3', '0', 'Manifestation', '01a2a7b7-6cd1-77eb-9606-ed245950825a'),
('01a2a7b7-6e35-7548-a8ae-4e5fed31229d', '0', 'Work', '01a2a7b7-6e35-7548-a8ae-5185f2dd8c52');

CREATE TABLE user_account (
  id uuid NOT NULL,
  name text NOT NULL,
  email text NOT NULL,
  email_key text NOT NULL,
  role text NOT NULL,
  created_at timestamp with time zone NOT NULL,
  email_verified_at timestamp with time zone,
  disabled_at timestamp with time zone,
  password_hash text,
  totp_secret text,
  totp_enabled_at timestamp with time zone,
  totp_last_step integer DEFAULT 0 NOT NULL
);

INSERT INTO user_account OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-65b2-7638-b70b-5a3e9df07a19', 'Admin', 'admin@library.example', 'admin@library.example', 'ADMIN', '2026-12-24 11:02:23.924+00', '2026-12-24 11:02:24.252+00', NULL, 'scrypt$32768$8$3$eou_Vk5qAe11t5wZo19bYA$BYw3rmBTc6DY9tdrU5MjITvTyo1ksC2ilDdJUrS4H_4', NULL, NULL, '0');

CREATE TABLE work (
  id uuid NOT NULL,
  title text,
  numbering text,
  date jsonb,
  original_language text,
  first_appearance text,
  form text DEFAULT 'UNKNOWN'::text NOT NULL,
  novelisation_of text DEFAULT 'NOTHING'::text NOT NULL,
  in_scope text DEFAULT 'UNKNOWN'::text NOT NULL,
  audience text DEFAULT 'UNKNOWN'::text NOT NULL,
  audience_age text,
  match_scope text DEFAULT ''::text,
  title_key text COLLATE "C",
  filing_title text COLLATE "C",
  filing_author text COLLATE "C"
);

INSERT INTO work OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6cdb-718b-a10c-b2e3fd7a10ef', 'Annalen der Physik', 'vol. 17, no. 10', '{"edtf": "1905", "text": "1905", "uncertain": false, "latestYear": 1905, "earliestYear": 1905}', 'de', NULL, 'UNKNOWN', 'NOTHING', 'UNKNOWN', 'UNKNOWN', NULL, NULL, 'annalenderphysik', 'annalen der physik  vol 00217 no 00210', NULL),
('01a2a7b7-6cdb-718b-a10c-b8363dcfbeb0', 'Beowulf', NULL, '{"edtf": "[0975..1025]", "text": "975–1025?", "uncertain": true, "latestYear": 1025, "earliestYear": 975}', 'ang', NULL, 'UNKNOWN', 'NOTHING', 'UNKNOWN', 'UNKNOWN', NULL, NULL, 'beowulf', 'beowulf', NULL),
('01a2a7b7-6cdb-718b-a10c-a26eadcdaa88', 'Le Tour du monde en quatre-vingts jours', NULL, '{"edtf": "1873", "text": "1873", "uncertain": false, "latestYear": 1873, "earliestYear": 1873}', 'fr', NULL, 'UNKNOWN', 'NOTHING', 'UNKNOWN', 'UNKNOWN', NULL, '', 'tourdumondeenquatrevingtsjours', 'tour du monde en quatre vingts jours', 'verne jules'),
('01a2a7b7-6cdb-718b-a10c-a7db117ddec4', 'Voyage au centre de la Terre', NULL, '{"edtf": "1864", "text": "1864", "uncertain": false, "latestYear": 1864, "earliestYear": 1864}', 'fr', NULL, 'UNKNOWN', 'NOTHING', 'UNKNOWN', 'UNKNOWN', NULL, '', 'voyageaucentredelaterre', 'voyage au centre de la terre', 'verne jules'),
('01a2a7b7-6cdb-718b-a10c-a8a67895b465', 'Frankenstein', NULL, '{"edtf": "1818-01-01", "text": "1818-01-01", "uncertain": false, "latestYear": 1818, "earliestYear": 1818}', 'en', NULL, 'UNKNOWN', 'NOTHING', 'UNKNOWN', 'UNKNOWN', NULL, '', 'frankenstein', 'frankenstein', 'shelley mary wollstonecraft'),
('01a2a7b7-6cdb-718b-a10c-ada4a0b6f6cd', 'Zur Elektrodynamik bewegter Körper', NULL, '{"edtf": "1905", "text": "1905", "uncertain": false, "latestYear": 1905, "earliestYear": 1905}', 'de', NULL, 'UNKNOWN', 'NOTHING', 'UNKNOWN', 'UNKNOWN', NULL, '17|10', 'zurelektrodynamikbewegterkorper', 'zur elektrodynamik bewegter korper', 'einstein albert'),
('01a2a7b7-6cdb-718b-a10c-b54d5c1b4862', 'Alice''s Adventures Under Ground', NULL, '{"edtf": "1862/1864", "text": "1862–1864", "uncertain": false, "latestYear": 1864, "earliestYear": 1862}', 'en', NULL, 'UNKNOWN', 'NOTHING', 'UNKNOWN', 'UNKNOWN', NULL, '', 'alicesadventuresunderground', 'alice s adventures under ground', 'dodgson charles lutwidge'),
('01a2a7b7-6cdb-718b-a10c-be707d6662e3', 'Евгений Онегин', NULL, '{"edtf": "1833", "text": "1833", "uncertain": false, "latestYear": 1833, "earliestYear": 1833}', 'ru', NULL, 'UNKNOWN', 'NOTHING', 'UNKNOWN', 'UNKNOWN', NULL, '', 'евгенийонегин', 'евгений онегин', 'пушкин александр сергеевич'),
('01a2a7b7-6cdb-718b-a10c-c032ca6fda37', 'Les Trois Mousquetaires', NULL, '{"edtf": "1844", "text": "1844", "uncertain": false, "latestYear": 1844, "earliestYear": 1844}', 'fr', NULL, 'UNKNOWN', 'NOTHING', 'UNKNOWN', 'UNKNOWN', NULL, '', 'troismousquetaires', 'trois mousquetaires', 'dumas alexandre'),
('01a2a7b7-6cdb-718b-a10c-c4a3c3349bf7', 'Vingt ans après', NULL, '{"edtf": "1845", "text": "1845", "uncertain": false, "latestYear": 1845, "earliestYear": 1845}', 'fr', NULL, 'UNKNOWN', 'NOTHING', 'UNKNOWN', 'UNKNOWN', NULL, '', 'vingtansapres', 'vingt ans apres', 'dumas alexandre'),
('01a2a7b7-6cdb-718b-a10c-c85768bc5170', 'Le Vicomte de Bragelonne', NULL, '{"edtf": "1847", "text": "1847", "uncertain": false, "latestYear": 1847, "earliestYear": 1847}', 'fr', NULL, 'UNKNOWN', 'NOTHING', 'UNKNOWN', 'UNKNOWN', NULL, '', 'vicomtedebragelonne', 'vicomte de bragelonne', 'dumas alexandre'),
('01a2a7b7-6e10-704c-b499-4471ae0bd3e9', 'Sequel', NULL, NULL, NULL, NULL, 'UNKNOWN', 'NOTHING', 'UNKNOWN', 'UNKNOWN', NULL, '', 'sequel', 'sequel', NULL),
('01a2a7b7-6e35-7548-a8ae-4e5fed31229d', 'Described', NULL, '{"edtf": "1850~", "text": "c. 1850", "uncertain": true, "latestYear": 1850, "earliestYear": 1850}', NULL, NULL, 'UNKNOWN', 'NOTHING', 'UNKNOWN', 'UNKNOWN', NULL, '', 'described', 'described', NULL),
('01a2a7b7-6e73-74b8-8a5e-7a6d0460b779', 'Anthology', NULL, NULL, NULL, NULL, 'UNKNOWN', 'NOTHING', 'UNKNOWN', 'UNKNOWN', NULL, '', 'anthology', 'anthology', NULL),
('01a2a7b7-6fd8-77f0-86b3-240df278707d', 'Withdrawn', NULL, NULL, NULL, NULL, 'UNKNOWN', 'NOTHING', 'UNKNOWN', 'UNKNOWN', NULL, '', 'withdrawn', 'withdrawn', NULL);

CREATE TABLE work_language (
  record_id uuid NOT NULL,
  ordinal integer NOT NULL,
  record_kind text NOT NULL,
  language text NOT NULL,
  language_kind text NOT NULL
);

INSERT INTO work_language OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6e35-7548-a8ae-4e5fed31229d', '0', 'Work', 'fr', 'ABOUT');

CREATE TABLE work_relation (
  record_id uuid NOT NULL,
  ordinal integer NOT NULL,
  record_kind text NOT NULL,
  related_work_id uuid NOT NULL,
  relation_type text NOT NULL
);

INSERT INTO work_relation OVERRIDING SYSTEM VALUE VALUES
('01a2a7b7-6e35-7548-a8ae-4e5fed31229d', '0', 'Work', '01a2a7b7-6e10-704c-b499-4471ae0bd3e9', 'PART_OF');

ALTER SEQUENCE migration_id_seq OWNED BY migration.id;

SELECT setval('migration_id_seq', 1);

SELECT setval('search_word_id_seq', 177);

ALTER TABLE migration ADD CONSTRAINT migration_pkey PRIMARY KEY (id);

ALTER TABLE user_account ADD CONSTRAINT user_account_pkey PRIMARY KEY (id);

ALTER TABLE user_account ADD CONSTRAINT user_account_email_key_key UNIQUE (email_key);

ALTER TABLE credential ADD CONSTRAINT credential_pkey PRIMARY KEY (id);

ALTER TABLE credential ADD CONSTRAINT credential_secret_hash_key UNIQUE (secret_hash);

ALTER TABLE credential ADD CONSTRAINT credential_user_id_fkey FOREIGN KEY (user_id) REFERENCES user_account(id) DEFERRABLE INITIALLY DEFERRED;

CREATE INDEX credential_user_id_idx ON public.credential USING btree (user_id);

ALTER TABLE sign_in_attempt ADD CONSTRAINT sign_in_attempt_pkey PRIMARY KEY (key);

CREATE INDEX sign_in_attempt_last_at_idx ON public.sign_in_attempt USING btree (last_at);

ALTER TABLE record ADD CONSTRAINT record_visibility CHECK ((visibility = ANY (ARRAY['PUBLIC'::text, 'HIDDEN'::text])));

ALTER TABLE record ADD CONSTRAINT record_public_only_if_shown CHECK (((NOT is_public) OR ((visibility = 'PUBLIC'::text) AND (deleted_at IS NULL))));

ALTER TABLE record ADD CONSTRAINT record_merged_only_if_deleted CHECK (((merged_into_id IS NULL) OR (deleted_at IS NOT NULL)));

ALTER TABLE record ADD CONSTRAINT record_pkey PRIMARY KEY (id);

ALTER TABLE record ADD CONSTRAINT record_id_kind_key UNIQUE (id, kind);

ALTER TABLE record ADD CONSTRAINT record_created_by_id_fkey FOREIGN KEY (created_by_id) REFERENCES user_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE record ADD CONSTRAINT record_updated_by_id_fkey FOREIGN KEY (updated_by_id) REFERENCES user_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE record ADD CONSTRAINT record_deleted_by_id_fkey FOREIGN KEY (deleted_by_id) REFERENCES user_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE record ADD CONSTRAINT record_merged_into_id_fkey FOREIGN KEY (merged_into_id) REFERENCES record(id) ON DELETE CASCADE;

CREATE INDEX record_not_public ON public.record USING btree (id) WHERE (NOT is_public);

CREATE INDEX record_deleted_at_idx ON public.record USING btree (deleted_at) WHERE (deleted_at IS NOT NULL);

CREATE INDEX record_merged_into_id_idx ON public.record USING btree (merged_into_id) WHERE (merged_into_id IS NOT NULL);

ALTER TABLE search_text ADD CONSTRAINT search_text_pkey PRIMARY KEY (record_id);

ALTER TABLE search_text ADD CONSTRAINT search_text_record_id_fkey FOREIGN KEY (record_id) REFERENCES record(id) ON DELETE CASCADE;

ALTER TABLE search_document ADD CONSTRAINT search_document_pkey PRIMARY KEY (record_id, audience);

ALTER TABLE search_document ADD CONSTRAINT search_document_record_id_fkey FOREIGN KEY (record_id) REFERENCES record(id) ON DELETE CASCADE;

CREATE INDEX search_document_words_idx ON public.search_document USING gin (words);

CREATE INDEX search_document_facets_idx ON public.search_document USING gin (facets);

ALTER TABLE search_word ADD CONSTRAINT search_word_pkey PRIMARY KEY (id);

CREATE INDEX search_word_word_idx ON public.search_word USING btree (word);

CREATE INDEX search_word_backwards_idx ON public.search_word USING btree (backwards);

ALTER TABLE agent ADD CONSTRAINT agent_pkey PRIMARY KEY (id);

ALTER TABLE agent ADD CONSTRAINT agent_id_fkey FOREIGN KEY (id) REFERENCES record(id) ON DELETE CASCADE;

CREATE INDEX agent_filing_key_id_idx ON public.agent USING btree (filing_key, id);

ALTER TABLE agent_name ADD CONSTRAINT agent_name_owner CHECK ((record_kind = 'Agent'::text));

ALTER TABLE agent_name ADD CONSTRAINT agent_name_pkey PRIMARY KEY (record_id, ordinal);

ALTER TABLE agent_name ADD CONSTRAINT agent_name_record_id_key_key UNIQUE (record_id, key);

ALTER TABLE agent_name ADD CONSTRAINT agent_name_record_id_record_kind_fkey FOREIGN KEY (record_id, record_kind) REFERENCES record(id, kind) ON DELETE CASCADE;

CREATE INDEX agent_name_key_idx ON public.agent_name USING btree (key);

ALTER TABLE contribution ADD CONSTRAINT contribution_owner CHECK ((record_kind = ANY (ARRAY['Work'::text, 'Expression'::text, 'Manifestation'::text, 'Fonds'::text, 'Corpus'::text, 'Collection'::text, 'Item'::text])));

ALTER TABLE contribution ADD CONSTRAINT contribution_pkey PRIMARY KEY (record_id, ordinal);

ALTER TABLE contribution ADD CONSTRAINT contribution_record_id_agent_id_relator_code_key UNIQUE (record_id, agent_id, relator_code);

ALTER TABLE contribution ADD CONSTRAINT contribution_agent_id_fkey FOREIGN KEY (agent_id) REFERENCES agent(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE contribution ADD CONSTRAINT contribution_record_id_record_kind_fkey FOREIGN KEY (record_id, record_kind) REFERENCES record(id, kind) ON DELETE CASCADE;

CREATE INDEX contribution_agent_id_record_id_idx ON public.contribution USING btree (agent_id, record_id);

ALTER TABLE work ADD CONSTRAINT work_pkey PRIMARY KEY (id);

ALTER TABLE work ADD CONSTRAINT work_id_fkey FOREIGN KEY (id) REFERENCES record(id) ON DELETE CASCADE;

CREATE INDEX work_title_key_idx ON public.work USING btree (title_key);

CREATE INDEX work_title_ascending ON public.work USING btree (COALESCE(filing_title, chr(1114111)), id);

CREATE INDEX work_author_ascending ON public.work USING btree (COALESCE(filing_author, chr(1114111)), COALESCE(filing_title, chr(1114111)), id);

CREATE INDEX work_year_ascending ON public.work USING btree (COALESCE(COALESCE(((date ->> 'earliestYear'::text))::integer, ((date ->> 'latestYear'::text))::integer), 2147483647));

CREATE INDEX work_title_descending ON public.work USING btree (COALESCE(filing_title, ''::text), id);

CREATE INDEX work_author_descending ON public.work USING btree (COALESCE(filing_author, ''::text), COALESCE(filing_title, ''::text), id);

CREATE INDEX work_year_descending ON public.work USING btree (COALESCE(COALESCE(((date ->> 'earliestYear'::text))::integer, ((date ->> 'latestYear'::text))::integer), '-2147483647'::integer));

ALTER TABLE expression ADD CONSTRAINT expression_not_its_own_variant CHECK ((variant_of_id <> id));

ALTER TABLE expression ADD CONSTRAINT expression_pkey PRIMARY KEY (id);

ALTER TABLE expression ADD CONSTRAINT expression_id_fkey FOREIGN KEY (id) REFERENCES record(id) ON DELETE CASCADE;

ALTER TABLE expression ADD CONSTRAINT expression_work_id_fkey FOREIGN KEY (work_id) REFERENCES work(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE expression ADD CONSTRAINT expression_variant_of_id_fkey FOREIGN KEY (variant_of_id) REFERENCES expression(id) DEFERRABLE INITIALLY DEFERRED;

CREATE INDEX expression_work_id_id_idx ON public.expression USING btree (work_id, id);

CREATE INDEX expression_title_key_idx ON public.expression USING btree (title_key);

CREATE INDEX expression_variant_of_id_idx ON public.expression USING btree (variant_of_id) WHERE (variant_of_id IS NOT NULL);

ALTER TABLE manifestation ADD CONSTRAINT manifestation_not_its_own_host CHECK ((host_id <> id));

ALTER TABLE manifestation ADD CONSTRAINT manifestation_pkey PRIMARY KEY (id);

ALTER TABLE manifestation ADD CONSTRAINT manifestation_id_fkey FOREIGN KEY (id) REFERENCES record(id) ON DELETE CASCADE;

ALTER TABLE manifestation ADD CONSTRAINT manifestation_expression_id_fkey FOREIGN KEY (expression_id) REFERENCES expression(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE manifestation ADD CONSTRAINT manifestation_host_id_fkey FOREIGN KEY (host_id) REFERENCES manifestation(id) DEFERRABLE INITIALLY DEFERRED;

CREATE INDEX manifestation_expression_id_idx ON public.manifestation USING btree (expression_id);

CREATE INDEX manifestation_citation_key_idx ON public.manifestation USING hash (citation_key);

CREATE INDEX manifestation_order_key_id_idx ON public.manifestation USING btree (order_key, id);

CREATE INDEX manifestation_added_day_id_idx ON public.manifestation USING btree (added_day, id);

CREATE INDEX manifestation_host_id_idx ON public.manifestation USING btree (host_id) WHERE (host_id IS NOT NULL);

CREATE INDEX manifestation_title_ascending ON public.manifestation USING btree (COALESCE(filing_title, chr(1114111)), id);

CREATE INDEX manifestation_author_ascending ON public.manifestation USING btree (COALESCE(filing_author, chr(1114111)), COALESCE(filing_title, chr(1114111)), id);

CREATE INDEX manifestation_year_ascending ON public.manifestation USING btree (COALESCE(COALESCE(((date ->> 'earliestYear'::text))::integer, ((date ->> 'latestYear'::text))::integer), 2147483647));

CREATE INDEX manifestation_title_descending ON public.manifestation USING btree (COALESCE(filing_title, ''::text), id);

CREATE INDEX manifestation_author_descending ON public.manifestation USING btree (COALESCE(filing_author, ''::text), COALESCE(filing_title, ''::text), id);

CREATE INDEX manifestation_year_descending ON public.manifestation USING btree (COALESCE(COALESCE(((date ->> 'earliestYear'::text))::integer, ((date ->> 'latestYear'::text))::integer), '-2147483647'::integer));

ALTER TABLE slug ADD CONSTRAINT slug_pkey PRIMARY KEY (author_slug, slug);

ALTER TABLE slug ADD CONSTRAINT slug_manifestation_id_fkey FOREIGN KEY (manifestation_id) REFERENCES manifestation(id) ON DELETE CASCADE;

CREATE INDEX slug_author_slug_stem_idx ON public.slug USING btree (author_slug, stem);

CREATE INDEX slug_manifestation_id_idx ON public.slug USING btree (manifestation_id);

ALTER TABLE series ADD CONSTRAINT series_not_its_own_parent CHECK ((parent_id <> id));

ALTER TABLE series ADD CONSTRAINT series_pkey PRIMARY KEY (id);

ALTER TABLE series ADD CONSTRAINT series_id_fkey FOREIGN KEY (id) REFERENCES record(id) ON DELETE CASCADE;

ALTER TABLE series ADD CONSTRAINT series_parent_id_fkey FOREIGN KEY (parent_id) REFERENCES series(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE series ADD CONSTRAINT series_creator_id_fkey FOREIGN KEY (creator_id) REFERENCES agent(id) DEFERRABLE INITIALLY DEFERRED;

CREATE UNIQUE INDEX series_name_and_creator ON public.series USING btree (name_key, creator_id);

CREATE UNIQUE INDEX series_name_without_creator ON public.series USING btree (name_key) WHERE (creator_id IS NULL);

CREATE INDEX series_parent_id_idx ON public.series USING btree (parent_id) WHERE (parent_id IS NOT NULL);

CREATE INDEX series_creator_id_idx ON public.series USING btree (creator_id) WHERE (creator_id IS NOT NULL);

ALTER TABLE item_type ADD CONSTRAINT item_type_pkey PRIMARY KEY (id);

ALTER TABLE item_type ADD CONSTRAINT item_type_name_key_key UNIQUE (name_key);

ALTER TABLE item_type ADD CONSTRAINT item_type_suffix_key_key UNIQUE (suffix_key);

ALTER TABLE item_type ADD CONSTRAINT item_type_created_by_id_fkey FOREIGN KEY (created_by_id) REFERENCES user_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE archival_unit ADD CONSTRAINT archival_unit_not_its_own_parent CHECK ((parent_id <> id));

ALTER TABLE archival_unit ADD CONSTRAINT archival_unit_place CHECK (
CASE level
    WHEN 'Item'::text THEN ((parent_id IS NOT NULL) OR (manifestation_id IS NOT NULL))
    ELSE ((code IS NOT NULL) AND (manifestation_id IS NULL) AND ((parent_id IS NULL) = (level = 'Fonds'::text)))
END);

ALTER TABLE archival_unit ADD CONSTRAINT archival_unit_pkey PRIMARY KEY (id);

ALTER TABLE archival_unit ADD CONSTRAINT archival_unit_id_fkey FOREIGN KEY (id) REFERENCES record(id) ON DELETE CASCADE;

ALTER TABLE archival_unit ADD CONSTRAINT archival_unit_parent_id_fkey FOREIGN KEY (parent_id) REFERENCES archival_unit(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE archival_unit ADD CONSTRAINT archival_unit_manifestation_id_fkey FOREIGN KEY (manifestation_id) REFERENCES manifestation(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE archival_unit ADD CONSTRAINT archival_unit_type_id_fkey FOREIGN KEY (type_id) REFERENCES item_type(id) DEFERRABLE INITIALLY DEFERRED;

CREATE INDEX archival_unit_level_idx ON public.archival_unit USING btree (level);

CREATE INDEX archival_unit_parent_id_order_key_id_idx ON public.archival_unit USING btree (parent_id, order_key, id);

CREATE UNIQUE INDEX archival_unit_code_key_idx ON public.archival_unit USING btree (code_key);

CREATE INDEX archival_unit_manifestation_id_idx ON public.archival_unit USING btree (manifestation_id) WHERE (manifestation_id IS NOT NULL);

CREATE INDEX archival_unit_type_id_idx ON public.archival_unit USING btree (type_id) WHERE (type_id IS NOT NULL);

CREATE INDEX archival_unit_file_id_idx ON public.archival_unit USING btree (file_id) WHERE (file_id IS NOT NULL);

ALTER TABLE archival_code ADD CONSTRAINT archival_code_pkey PRIMARY KEY (code_key);

ALTER TABLE archival_code ADD CONSTRAINT archival_code_unit_id_fkey FOREIGN KEY (unit_id) REFERENCES archival_unit(id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED;

CREATE INDEX archival_code_unit_id_idx ON public.archival_code USING btree (unit_id);

ALTER TABLE store ADD CONSTRAINT store_pkey PRIMARY KEY (id);

ALTER TABLE store ADD CONSTRAINT store_id_fkey FOREIGN KEY (id) REFERENCES record(id) ON DELETE CASCADE;

CREATE INDEX store_default_folder_id_idx ON public.store USING btree (default_folder_id) WHERE (default_folder_id IS NOT NULL);

ALTER TABLE folder ADD CONSTRAINT folder_not_its_own_parent CHECK ((parent_id <> id));

ALTER TABLE folder ADD CONSTRAINT folder_pkey PRIMARY KEY (id);

ALTER TABLE folder ADD CONSTRAINT folder_id_fkey FOREIGN KEY (id) REFERENCES record(id) ON DELETE CASCADE;

ALTER TABLE folder ADD CONSTRAINT folder_store_id_fkey FOREIGN KEY (store_id) REFERENCES store(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE folder ADD CONSTRAINT folder_parent_id_fkey FOREIGN KEY (parent_id) REFERENCES folder(id) DEFERRABLE INITIALLY DEFERRED;

CREATE INDEX folder_store_id_idx ON public.folder USING btree (store_id);

CREATE INDEX folder_parent_id_idx ON public.folder USING btree (parent_id) WHERE (parent_id IS NOT NULL);

ALTER TABLE file ADD CONSTRAINT file_has_one_parent CHECK (((item_id IS NULL) <> (picture_of_id IS NULL)));

ALTER TABLE file ADD CONSTRAINT file_pkey PRIMARY KEY (id);

ALTER TABLE file ADD CONSTRAINT file_id_fkey FOREIGN KEY (id) REFERENCES record(id) ON DELETE CASCADE;

ALTER TABLE file ADD CONSTRAINT file_item_id_fkey FOREIGN KEY (item_id) REFERENCES archival_unit(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE file ADD CONSTRAINT file_picture_of_id_fkey FOREIGN KEY (picture_of_id) REFERENCES record(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE file ADD CONSTRAINT file_publisher_id_fkey FOREIGN KEY (publisher_id) REFERENCES agent(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE file ADD CONSTRAINT file_store_id_fkey FOREIGN KEY (store_id) REFERENCES store(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE file ADD CONSTRAINT file_folder_id_fkey FOREIGN KEY (folder_id) REFERENCES folder(id) DEFERRABLE INITIALLY DEFERRED;

CREATE INDEX file_store_id_idx ON public.file USING btree (store_id);

CREATE INDEX file_folder_id_idx ON public.file USING btree (folder_id);

CREATE INDEX file_sha256_idx ON public.file USING btree (sha256);

CREATE INDEX file_item_id_idx ON public.file USING btree (item_id) WHERE (item_id IS NOT NULL);

CREATE INDEX file_picture_of_id_idx ON public.file USING btree (picture_of_id) WHERE (picture_of_id IS NOT NULL);

CREATE INDEX file_publisher_id_idx ON public.file USING btree (publisher_id) WHERE (publisher_id IS NOT NULL);

ALTER TABLE store ADD CONSTRAINT store_default_folder_id_fkey FOREIGN KEY (default_folder_id) REFERENCES folder(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE archival_unit ADD CONSTRAINT archival_unit_file_id_fkey FOREIGN KEY (file_id) REFERENCES file(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE file_check ADD CONSTRAINT file_check_pkey PRIMARY KEY (id);

ALTER TABLE file_check ADD CONSTRAINT file_check_id_fkey FOREIGN KEY (id) REFERENCES file(id) ON DELETE CASCADE;

ALTER TABLE loose_bytes ADD CONSTRAINT loose_bytes_pkey PRIMARY KEY (store_id, storage_key);

ALTER TABLE device ADD CONSTRAINT device_pkey PRIMARY KEY (id);

ALTER TABLE device ADD CONSTRAINT device_id_fkey FOREIGN KEY (id) REFERENCES record(id) ON DELETE CASCADE;

ALTER TABLE tag ADD CONSTRAINT tag_pkey PRIMARY KEY (id);

ALTER TABLE tag ADD CONSTRAINT tag_key_key UNIQUE (key);

ALTER TABLE tag ADD CONSTRAINT tag_parent_id_fkey FOREIGN KEY (parent_id) REFERENCES tag(id) DEFERRABLE INITIALLY DEFERRED;

CREATE INDEX tag_parent_id_idx ON public.tag USING btree (parent_id) WHERE (parent_id IS NOT NULL);

ALTER TABLE tag_link ADD CONSTRAINT tag_link_owner CHECK ((record_kind = ANY (ARRAY['Work'::text, 'Manifestation'::text, 'Series'::text, 'Agent'::text])));

ALTER TABLE tag_link ADD CONSTRAINT tag_link_pkey PRIMARY KEY (record_id, ordinal);

ALTER TABLE tag_link ADD CONSTRAINT tag_link_tag_id_fkey FOREIGN KEY (tag_id) REFERENCES tag(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE tag_link ADD CONSTRAINT tag_link_record_id_record_kind_fkey FOREIGN KEY (record_id, record_kind) REFERENCES record(id, kind) ON DELETE CASCADE;

CREATE UNIQUE INDEX tag_link_tag_id_record_id_idx ON public.tag_link USING btree (tag_id, record_id);

ALTER TABLE genre ADD CONSTRAINT genre_pkey PRIMARY KEY (id);

ALTER TABLE genre ADD CONSTRAINT genre_key_key UNIQUE (key);

ALTER TABLE genre ADD CONSTRAINT genre_parent_id_fkey FOREIGN KEY (parent_id) REFERENCES genre(id) DEFERRABLE INITIALLY DEFERRED;

CREATE INDEX genre_parent_id_idx ON public.genre USING btree (parent_id) WHERE (parent_id IS NOT NULL);

ALTER TABLE genre_link ADD CONSTRAINT genre_link_owner CHECK ((record_kind = ANY (ARRAY['Work'::text, 'Series'::text])));

ALTER TABLE genre_link ADD CONSTRAINT genre_link_pkey PRIMARY KEY (record_id, ordinal);

ALTER TABLE genre_link ADD CONSTRAINT genre_link_genre_id_fkey FOREIGN KEY (genre_id) REFERENCES genre(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE genre_link ADD CONSTRAINT genre_link_record_id_record_kind_fkey FOREIGN KEY (record_id, record_kind) REFERENCES record(id, kind) ON DELETE CASCADE;

CREATE UNIQUE INDEX genre_link_genre_id_record_id_idx ON public.genre_link USING btree (genre_id, record_id);

ALTER TABLE subject ADD CONSTRAINT subject_pkey PRIMARY KEY (id);

ALTER TABLE subject ADD CONSTRAINT subject_key_key UNIQUE (key);

ALTER TABLE subject ADD CONSTRAINT subject_parent_id_fkey FOREIGN KEY (parent_id) REFERENCES subject(id) DEFERRABLE INITIALLY DEFERRED;

CREATE INDEX subject_parent_id_idx ON public.subject USING btree (parent_id) WHERE (parent_id IS NOT NULL);

ALTER TABLE subject_link ADD CONSTRAINT subject_link_owner CHECK ((record_kind = ANY (ARRAY['Work'::text, 'Fonds'::text, 'Corpus'::text, 'Collection'::text, 'Item'::text])));

ALTER TABLE subject_link ADD CONSTRAINT subject_link_pkey PRIMARY KEY (record_id, ordinal);

ALTER TABLE subject_link ADD CONSTRAINT subject_link_subject_id_fkey FOREIGN KEY (subject_id) REFERENCES subject(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE subject_link ADD CONSTRAINT subject_link_record_id_record_kind_fkey FOREIGN KEY (record_id, record_kind) REFERENCES record(id, kind) ON DELETE CASCADE;

CREATE UNIQUE INDEX subject_link_subject_id_record_id_idx ON public.subject_link USING btree (subject_id, record_id);

ALTER TABLE series_membership ADD CONSTRAINT series_membership_owner CHECK ((record_kind = ANY (ARRAY['Work'::text, 'Manifestation'::text])));

ALTER TABLE series_membership ADD CONSTRAINT series_membership_pkey PRIMARY KEY (record_id, ordinal);

ALTER TABLE series_membership ADD CONSTRAINT series_membership_series_id_fkey FOREIGN KEY (series_id) REFERENCES series(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE series_membership ADD CONSTRAINT series_membership_record_id_record_kind_fkey FOREIGN KEY (record_id, record_kind) REFERENCES record(id, kind) ON DELETE CASCADE;

CREATE UNIQUE INDEX series_membership_series_id_record_id_idx ON public.series_membership USING btree (series_id, record_id);

ALTER TABLE folder_link ADD CONSTRAINT folder_link_owner CHECK ((record_kind = ANY (ARRAY['Manifestation'::text, 'Series'::text, 'Agent'::text])));

ALTER TABLE folder_link ADD CONSTRAINT folder_link_pkey PRIMARY KEY (record_id, ordinal);

ALTER TABLE folder_link ADD CONSTRAINT folder_link_folder_id_fkey FOREIGN KEY (folder_id) REFERENCES folder(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE folder_link ADD CONSTRAINT folder_link_record_id_record_kind_fkey FOREIGN KEY (record_id, record_kind) REFERENCES record(id, kind) ON DELETE CASCADE;

CREATE UNIQUE INDEX folder_link_folder_id_record_id_idx ON public.folder_link USING btree (folder_id, record_id);

ALTER TABLE device_link ADD CONSTRAINT device_link_owner CHECK ((record_kind = 'File'::text));

ALTER TABLE device_link ADD CONSTRAINT device_link_pkey PRIMARY KEY (record_id, ordinal);

ALTER TABLE device_link ADD CONSTRAINT device_link_device_id_fkey FOREIGN KEY (device_id) REFERENCES device(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE device_link ADD CONSTRAINT device_link_record_id_record_kind_fkey FOREIGN KEY (record_id, record_kind) REFERENCES record(id, kind) ON DELETE CASCADE;

CREATE UNIQUE INDEX device_link_device_id_record_id_idx ON public.device_link USING btree (device_id, record_id);

ALTER TABLE note ADD CONSTRAINT note_owner CHECK ((record_kind = ANY (ARRAY['Work'::text, 'Expression'::text, 'Manifestation'::text, 'Agent'::text, 'Series'::text, 'Fonds'::text, 'Corpus'::text, 'Collection'::text, 'Item'::text, 'File'::text, 'Store'::text, 'Folder'::text, 'Device'::text])));

ALTER TABLE note ADD CONSTRAINT note_pkey PRIMARY KEY (record_id, ordinal);

ALTER TABLE note ADD CONSTRAINT note_record_id_record_kind_fkey FOREIGN KEY (record_id, record_kind) REFERENCES record(id, kind) ON DELETE CASCADE;

ALTER TABLE review ADD CONSTRAINT review_owner CHECK ((record_kind = ANY (ARRAY['Work'::text, 'Series'::text, 'Agent'::text])));

ALTER TABLE review ADD CONSTRAINT review_pkey PRIMARY KEY (record_id, ordinal);

ALTER TABLE review ADD CONSTRAINT review_record_id_record_kind_fkey FOREIGN KEY (record_id, record_kind) REFERENCES record(id, kind) ON DELETE CASCADE;

ALTER TABLE synopsis ADD CONSTRAINT synopsis_owner CHECK ((record_kind = ANY (ARRAY['Work'::text, 'Series'::text])));

ALTER TABLE synopsis ADD CONSTRAINT synopsis_pkey PRIMARY KEY (record_id, ordinal);

ALTER TABLE synopsis ADD CONSTRAINT synopsis_record_id_record_kind_fkey FOREIGN KEY (record_id, record_kind) REFERENCES record(id, kind) ON DELETE CASCADE;

ALTER TABLE identifier ADD CONSTRAINT identifier_owner CHECK ((record_kind = ANY (ARRAY['Work'::text, 'Manifestation'::text, 'Agent'::text, 'File'::text, 'Fonds'::text, 'Corpus'::text, 'Collection'::text, 'Item'::text])));

ALTER TABLE identifier ADD CONSTRAINT identifier_pkey PRIMARY KEY (record_id, ordinal);

ALTER TABLE identifier ADD CONSTRAINT identifier_record_id_scheme_key_key UNIQUE (record_id, scheme, key);

ALTER TABLE identifier ADD CONSTRAINT identifier_record_id_record_kind_fkey FOREIGN KEY (record_id, record_kind) REFERENCES record(id, kind) ON DELETE CASCADE;

CREATE INDEX identifier_key_idx ON public.identifier USING btree (key);

ALTER TABLE alternative_title ADD CONSTRAINT alternative_title_owner CHECK ((record_kind = ANY (ARRAY['Work'::text, 'Manifestation'::text, 'Series'::text])));

ALTER TABLE alternative_title ADD CONSTRAINT alternative_title_pkey PRIMARY KEY (record_id, ordinal);

ALTER TABLE alternative_title ADD CONSTRAINT alternative_title_record_id_key_key UNIQUE (record_id, key);

ALTER TABLE alternative_title ADD CONSTRAINT alternative_title_record_id_record_kind_fkey FOREIGN KEY (record_id, record_kind) REFERENCES record(id, kind) ON DELETE CASCADE;

CREATE INDEX alternative_title_key_idx ON public.alternative_title USING btree (key);

ALTER TABLE work_language ADD CONSTRAINT work_language_owner CHECK ((record_kind = 'Work'::text));

ALTER TABLE work_language ADD CONSTRAINT work_language_pkey PRIMARY KEY (record_id, ordinal);

ALTER TABLE work_language ADD CONSTRAINT work_language_record_id_language_language_kind_key UNIQUE (record_id, language, language_kind);

ALTER TABLE work_language ADD CONSTRAINT work_language_record_id_record_kind_fkey FOREIGN KEY (record_id, record_kind) REFERENCES record(id, kind) ON DELETE CASCADE;

ALTER TABLE rating ADD CONSTRAINT rating_owner CHECK ((record_kind = 'Work'::text));

ALTER TABLE rating ADD CONSTRAINT rating_in_halves CHECK ((((stars >= (0)::double precision) AND (stars <= (5)::double precision)) AND ((stars * (2)::double precision) = trunc((stars * (2)::double precision)))));

ALTER TABLE rating ADD CONSTRAINT rating_pkey PRIMARY KEY (record_id, ordinal);

ALTER TABLE rating ADD CONSTRAINT rating_record_id_key_key UNIQUE (record_id, key);

ALTER TABLE rating ADD CONSTRAINT rating_record_id_record_kind_fkey FOREIGN KEY (record_id, record_kind) REFERENCES record(id, kind) ON DELETE CASCADE;

ALTER TABLE work_relation ADD CONSTRAINT work_relation_owner CHECK ((record_kind = 'Work'::text));

ALTER TABLE work_relation ADD CONSTRAINT work_relation_not_to_itself CHECK ((related_work_id <> record_id));

ALTER TABLE work_relation ADD CONSTRAINT work_relation_pkey PRIMARY KEY (record_id, ordinal);

ALTER TABLE work_relation ADD CONSTRAINT work_relation_related_work_id_fkey FOREIGN KEY (related_work_id) REFERENCES work(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE work_relation ADD CONSTRAINT work_relation_record_id_record_kind_fkey FOREIGN KEY (record_id, record_kind) REFERENCES record(id, kind) ON DELETE CASCADE;

CREATE UNIQUE INDEX work_relation_related_work_id_record_id_relation_type_idx ON public.work_relation USING btree (related_work_id, record_id, relation_type);

ALTER TABLE lookalike ADD CONSTRAINT lookalike_owner CHECK ((record_kind = ANY (ARRAY['Agent'::text, 'Manifestation'::text])));

ALTER TABLE lookalike ADD CONSTRAINT lookalike_not_of_itself CHECK ((other_id <> record_id));

ALTER TABLE lookalike ADD CONSTRAINT lookalike_pkey PRIMARY KEY (record_id, ordinal);

ALTER TABLE lookalike ADD CONSTRAINT lookalike_other_id_fkey FOREIGN KEY (other_id) REFERENCES record(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE lookalike ADD CONSTRAINT lookalike_record_id_record_kind_fkey FOREIGN KEY (record_id, record_kind) REFERENCES record(id, kind) ON DELETE CASCADE;

CREATE UNIQUE INDEX lookalike_other_id_record_id_idx ON public.lookalike USING btree (other_id, record_id);

ALTER TABLE contents_entry ADD CONSTRAINT contents_entry_owner CHECK ((record_kind = 'Manifestation'::text));

ALTER TABLE contents_entry ADD CONSTRAINT contents_entry_says_something CHECK ((((expression_id IS NOT NULL) OR (heading IS NOT NULL)) AND (depth >= 0)));

ALTER TABLE contents_entry ADD CONSTRAINT contents_entry_pkey PRIMARY KEY (record_id, ordinal);

ALTER TABLE contents_entry ADD CONSTRAINT contents_entry_record_id_expression_id_key UNIQUE (record_id, expression_id);

ALTER TABLE contents_entry ADD CONSTRAINT contents_entry_expression_id_fkey FOREIGN KEY (expression_id) REFERENCES expression(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE contents_entry ADD CONSTRAINT contents_entry_record_id_record_kind_fkey FOREIGN KEY (record_id, record_kind) REFERENCES record(id, kind) ON DELETE CASCADE;

CREATE INDEX contents_entry_expression_id_idx ON public.contents_entry USING btree (expression_id) WHERE (expression_id IS NOT NULL);

ALTER TABLE cover ADD CONSTRAINT cover_owner CHECK ((record_kind = ANY (ARRAY['Work'::text, 'Manifestation'::text, 'Series'::text, 'Agent'::text])));

ALTER TABLE cover ADD CONSTRAINT cover_has_picture CHECK (((file_id IS NOT NULL) OR (source_url IS NOT NULL)));

ALTER TABLE cover ADD CONSTRAINT cover_pkey PRIMARY KEY (record_id, ordinal);

ALTER TABLE cover ADD CONSTRAINT cover_record_id_file_id_key UNIQUE (record_id, file_id);

ALTER TABLE cover ADD CONSTRAINT cover_record_id_source_url_key UNIQUE (record_id, source_url);

ALTER TABLE cover ADD CONSTRAINT cover_file_id_fkey FOREIGN KEY (file_id) REFERENCES file(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE cover ADD CONSTRAINT cover_record_id_record_kind_fkey FOREIGN KEY (record_id, record_kind) REFERENCES record(id, kind) ON DELETE CASCADE;

CREATE INDEX cover_file_id_idx ON public.cover USING btree (file_id) WHERE (file_id IS NOT NULL);

ALTER TABLE changeset ADD CONSTRAINT changeset_pkey PRIMARY KEY (id);

ALTER TABLE changeset ADD CONSTRAINT changeset_user_id_fkey FOREIGN KEY (user_id) REFERENCES user_account(id) DEFERRABLE INITIALLY DEFERRED;

CREATE INDEX changeset_user_id_idx ON public.changeset USING btree (user_id) WHERE (user_id IS NOT NULL);

ALTER TABLE revision ADD CONSTRAINT revision_pkey PRIMARY KEY (record_id, version);

ALTER TABLE revision ADD CONSTRAINT revision_record_id_fkey FOREIGN KEY (record_id) REFERENCES record(id) ON DELETE CASCADE;

ALTER TABLE revision ADD CONSTRAINT revision_changeset_id_fkey FOREIGN KEY (changeset_id) REFERENCES changeset(id) DEFERRABLE INITIALLY DEFERRED;

CREATE INDEX revision_changeset_id_idx ON public.revision USING btree (changeset_id);

ALTER TABLE pending_change ADD CONSTRAINT pending_change_pkey PRIMARY KEY (changeset_id, record_id);

ALTER TABLE change_log ADD CONSTRAINT change_log_pkey PRIMARY KEY (record_id);

ALTER TABLE change_log ADD CONSTRAINT change_log_position_key UNIQUE ("position");

ALTER TABLE change_log ADD CONSTRAINT change_log_public_position_key UNIQUE (public_position);

CREATE INDEX change_log_public_position_idx ON public.change_log USING btree (public_position) WHERE ((kind = 'Manifestation'::text) OR (fonds_ids <> '{}'::uuid[]));

ALTER TABLE change_horizon ADD CONSTRAINT change_horizon_pkey PRIMARY KEY ("position");

ALTER TABLE import_run ADD CONSTRAINT import_run_pkey PRIMARY KEY (id);

ALTER TABLE import_run ADD CONSTRAINT import_run_id_fkey FOREIGN KEY (id) REFERENCES changeset(id);

ALTER TABLE source_file ADD CONSTRAINT source_file_pkey PRIMARY KEY (sha256, name);

ALTER TABLE source_file ADD CONSTRAINT source_file_changeset_id_fkey FOREIGN KEY (changeset_id) REFERENCES changeset(id) DEFERRABLE INITIALLY DEFERRED;

CREATE INDEX source_file_changeset_id_idx ON public.source_file USING btree (changeset_id);

ALTER TABLE source_record ADD CONSTRAINT source_record_owner CHECK ((record_kind = ANY (ARRAY['Manifestation'::text, 'Fonds'::text, 'Corpus'::text, 'Collection'::text, 'Item'::text])));

ALTER TABLE source_record ADD CONSTRAINT source_record_pkey PRIMARY KEY (record_id, ordinal);

ALTER TABLE source_record ADD CONSTRAINT source_record_source_key_turn_key UNIQUE (source, key, turn);

ALTER TABLE source_record ADD CONSTRAINT source_record_record_id_record_kind_fkey FOREIGN KEY (record_id, record_kind) REFERENCES record(id, kind) ON DELETE CASCADE;
