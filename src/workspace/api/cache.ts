import { QueryClient } from '@tanstack/react-query';
import { RequestFailure } from './failures';

const RETRIES = 2;

export const queryClient = new QueryClient({
  defaultOptions: {
    // The server is often on this machine or its network, so the browser being offline says nothing about it.
    queries: {
      networkMode: 'always',
      retry: (count, error) => count < RETRIES && error instanceof RequestFailure && error.code === 'NETWORK',
    },
    mutations: { networkMode: 'always' },
  },
});

/** Reads everything on the screen again. One write can change many records, so no query is spared. */
export const refreshQueries = (): void => void queryClient.invalidateQueries();
