import { useEffect, useState } from 'react';

/** The value as it was when it last stayed the same for a moment, so that typing does not send a request for each key. */
export function useDebounced<Value>(value: Value, milliseconds = 150): Value {
  const [settled, setSettled] = useState(value);
  const json = JSON.stringify(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), milliseconds);
    return () => clearTimeout(timer);
  }, [json, milliseconds]);
  return settled;
}
