import { KEY, LATER, list, RECORD_ID, UNITS } from './parts';

export const agents = `
  CREATE TABLE agent (
    ${RECORD_ID},
    agent_type text NOT NULL DEFAULT 'PERSON',
    family_name text,
    given_name text,
    dates text,
    qualifier text,
    language text,
    filing_key ${KEY} NOT NULL
  );
  CREATE INDEX ON agent (filing_key, id);

  ${list(
    'agent_name',
    `'Agent'`,
    `name_kind text NOT NULL,
     name text NOT NULL,
     family_name text,
     given_name text,
     identifies boolean NOT NULL DEFAULT true,
     key ${KEY} NOT NULL,
     UNIQUE (record_id, key)`,
  )}
  CREATE INDEX ON agent_name (key);

  ${list(
    'contribution',
    `'Work', 'Expression', 'Manifestation', ${UNITS}`,
    `agent_id uuid NOT NULL REFERENCES agent ${LATER},
     role text NOT NULL,
     relator_code text NOT NULL,
     credited_as text,
     credited_key ${KEY},
     UNIQUE (record_id, agent_id, relator_code)`,
  )}
  CREATE INDEX ON contribution (agent_id, record_id);`;
