import { brokenConstraints, type Wording } from './constraints';
import { listNames } from './controls';
import { formValues } from './formValues';
import { problemsIn, type FormSchema, type Problem } from './problems';

export interface Verdict {
  problems: Problem[];
  /** What the schema made of the form's data, or with no schema the data as an object. */
  values?: unknown;
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

export const valuesOf = (form: HTMLFormElement, data: FormData): Record<string, unknown> =>
  formValues(data, listNames(form));

export function checkSchema(schema: FormSchema | undefined): void {
  if (!schema || typeof schema['~standard']?.validate === 'function') return;
  throw new Error(
    'Rolewind: the schema of a Form is no Standard Schema. Give one from zod 3.24, valibot 1, or a later version.',
  );
}

/** Checks the browser's constraints and the schema together, so that a person sees all that is wrong at once. */
export function checkForm(
  form: HTMLFormElement,
  data: FormData,
  schema: FormSchema | undefined,
  wording: Wording | undefined,
): Verdict | Promise<Verdict> {
  const broken = wording ? brokenConstraints(form, wording) : [];
  if (!schema) return { problems: broken };

  const answer = schema['~standard'].validate(valuesOf(form, data));
  function verdictOf(result: Awaited<typeof answer>): Verdict {
    if (!result.issues) return { problems: broken, values: result.value };
    const isNew = ({ path }: Problem): boolean =>
      !broken.some((each) => each.path && `${path}.`.startsWith(`${each.path}.`));
    const issues = problemsIn(result.issues);
    // A refusal with no words must still hold the form back.
    if (!issues.length) throw new Error('The schema refused the form, and gave no message.');
    return { problems: [...broken, ...issues.filter(isNew)] };
  }
  if (!isThenable(answer)) return verdictOf(answer);
  const later = Promise.resolve(answer).then(verdictOf);
  if (!broken.length) return later;
  // The person need not wait for it, and the next submit asks it again.
  later.catch(() => {});
  return { problems: broken };
}
