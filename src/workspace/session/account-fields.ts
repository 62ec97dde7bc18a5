// The fields of the forms that sign in, make an account or change one.
import { lineWith, required } from '../forms/controls/text';
import { t } from './messages';

export const accountFields = {
  name: { control: lineWith({ autoComplete: 'name' }), label: t('name'), hint: t('nameHint') },
  email: { control: required(lineWith({ type: 'email', autoComplete: 'username' })), label: t('email') },
  password: {
    control: required(lineWith({ type: 'password', autoComplete: 'current-password' })),
    label: t('password'),
  },
  newPassword: {
    control: required(lineWith({ type: 'password', autoComplete: 'new-password' })),
    label: t('newPassword'),
    hint: t('newPasswordHint'),
  },
  code: { control: lineWith({ autoComplete: 'one-time-code' }), label: t('code'), hint: t('codeHint') },
};
