import { lookUp } from '../../values/collections';
import { Refusal, RefusalCode } from '../../values/errors';

/** The unique constraints that users can run into, with the field to blame. Only PostgreSQL can check these safely. */
const CONFLICTS: Record<string, [field: string, message: string]> = {
  archival_code_pkey: ['code', 'Another unit has just been given this code.'],
  cover_record_id_source_url_key: ['sourceUrl', 'The record has a cover from this address already.'],
  user_account_email_key_key: ['email', 'Another user has this e-mail address.'],
  record_key_source_key_key: ['keys', 'Another record has this key in this source.'],
  custom_field_name_key: ['name', 'Another custom field has this name.'],
  item_type_name_key_key: ['name', 'Another item type has this name.'],
  item_type_suffix_key_key: ['suffix', 'Another item type has this suffix.'],
};

export function rethrowAsRefusal(error: unknown): never {
  const conflict = lookUp(CONFLICTS, (error as { constraint?: string } | null)?.constraint ?? '');
  throw conflict ? new Refusal(RefusalCode.CONFLICT, [conflict[0]], conflict[1]) : error;
}
