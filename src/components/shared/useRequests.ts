'use client';
import { useEffect, useRef } from 'react';

/** A component's running requests, by what each is for. Those that are left abort when it unmounts. */
export function useRequests<Key>(): Map<Key, AbortController> {
  const requests = useRef(new Map<Key, AbortController>()).current;
  useEffect(
    () => () => {
      for (const request of requests.values()) request.abort();
      requests.clear();
    },
    [requests],
  );
  return requests;
}
