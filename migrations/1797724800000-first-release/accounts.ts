import { LATER } from './parts';

export const accounts = `
  CREATE TABLE user_account (
    id uuid PRIMARY KEY,
    name text NOT NULL,
    email text NOT NULL,
    email_key text NOT NULL UNIQUE,
    role text NOT NULL,
    created_at timestamptz NOT NULL,
    email_verified_at timestamptz,
    disabled_at timestamptz,
    password_hash text,
    totp_secret text,
    totp_enabled_at timestamptz,
    totp_last_step integer NOT NULL DEFAULT 0
  );

  CREATE TABLE credential (
    id uuid PRIMARY KEY,
    user_id uuid NOT NULL REFERENCES user_account ${LATER},
    credential_type text NOT NULL,
    secret_hash text NOT NULL UNIQUE,
    name text,
    created_at timestamptz NOT NULL,
    expires_at timestamptz,
    last_used_at timestamptz
  );
  CREATE INDEX ON credential (user_id);

  CREATE TABLE sign_in_attempt (
    key text PRIMARY KEY,
    failures integer NOT NULL,
    last_at timestamptz NOT NULL
  );
  CREATE INDEX ON sign_in_attempt (last_at);`;
