const { randomUUID } = require('node:crypto');
const { issue } = require('../dist/src/catalogue/accounts/credentials');
const { addUser } = require('../dist/src/catalogue/accounts/users');
const { CredentialType } = require('../dist/src/entities/accounts/credential');

/** Adds an editor, and resolves to an API token of theirs. */
async function newEditorToken({ manager }) {
  const id = await addUser(manager, { email: `${randomUUID()}@bench.example`, role: 'EDITOR' });
  return (await issue(manager, id, CredentialType.API_TOKEN)).secret;
}

module.exports = { newEditorToken };
