import { type ReactNode, useEffect } from 'react';
import { WORKSPACE_PATH } from '../../browser/addresses';
import { useSearchParameters } from '../../browser/navigation';
import { Loading } from '../../components/loading';

/** The screen at `/sign-in`. Like any other it is shown only once the user has signed in, and then goes on to `next`. */
export default function SignedIn(): ReactNode {
  const next = useSearchParameters().get('next');
  useEffect(() => {
    const url = next && URL.canParse(next, location.origin) && new URL(next, location.origin);
    // A link from elsewhere must not use this page to lead to another site.
    location.replace(url && url.origin === location.origin ? url.href : `${WORKSPACE_PATH}/`);
  }, [next]);
  return <Loading />;
}
