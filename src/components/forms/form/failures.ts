import { problemsIn, type Problem } from './problems';

/** Routers throw to leave a page: Next.js an error with such a digest, and others a `Response`. */
export const isNavigation = (thrown: unknown): boolean =>
  /^NEXT_/.test(String((thrown as { digest?: unknown } | undefined)?.digest)) ||
  (typeof Response !== 'undefined' && thrown instanceof Response);

/** What a person is told of a rejection. The messages of the platform's errors, and of a server's masked ones, are for developers. */
export function failureOf(thrown: unknown, lead: string): Problem[] {
  console.error(thrown);
  const isForPeople = thrown instanceof Error && thrown.name === 'Error' && !('digest' in thrown);
  return problemsIn([lead, isForPeople && thrown.message]);
}
