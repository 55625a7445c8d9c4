import { isValidElement } from 'react';
import { pathOf } from './paths';

/** What a Standard Schema reports. One with no path is about the whole form. */
export interface FormIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** Messages by field name, a schema's list of issues, or one message for the whole form. */
export type FormErrors =
  string | { readonly [name: string]: string | readonly string[] | false | null | undefined } | readonly FormIssue[];

type SchemaResult<Values> =
  { readonly value: Values; readonly issues?: undefined } | { readonly issues: readonly FormIssue[] };

/** The part of the Standard Schema interface that a form uses. */
export interface FormSchema<Values = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<Values> | Promise<SchemaResult<Values>>;
    readonly types?: { readonly output: Values } | undefined;
  };
}

export type NativeControl = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** All that is wrong with one field, from one source. */
export interface Problem {
  /** The same for the same content, so that an inline `errors` object is nothing new. */
  id: string;
  /** Empty for the whole form. */
  path: string;
  messages: string[];
  /** The input that breaks a constraint of the browser's, which may have no name. */
  input?: NativeControl;
}

const stepOf = (step: NonNullable<FormIssue['path']>[number]): string =>
  String(typeof step === 'object' ? step.key : step);

/** Servers and libraries also nest their errors, or wrap a text as `{ message }`. None of those may be lost. */
function* messagesIn(value: unknown, name: string): Generator<[name: string, message: string]> {
  if (isValidElement(value))
    throw new Error(
      `Rolewind: the error for "${pathOf(name)}" is an element. Give Form a text, or give the element to Field.`,
    );
  if (typeof value === 'string' || (typeof value === 'number' && name)) yield [name, String(value)];
  if (!value || typeof value !== 'object') return;

  const { message, path } = value as FormIssue;
  // At the top, `message` is a field like any other.
  if (typeof message === 'string' && (name || value instanceof Error)) {
    yield [Array.isArray(path) ? path.map(stepOf).join('.') : name, message];
    return;
  }
  for (const [key, inner] of Object.entries(value)) {
    const isOwnMessage = Array.isArray(value) && (typeof inner === 'string' || typeof inner?.message === 'string');
    yield* messagesIn(inner, isOwnMessage ? `${name}.` : `${name}.${key}`);
  }
}

export function problemsIn(errors: unknown): Problem[] {
  const byPath = new Map<string, Set<string>>();
  for (const [name, message] of messagesIn(errors, '')) {
    const path = pathOf(name);
    if (message) byPath.set(path, (byPath.get(path) ?? new Set<string>()).add(message));
  }
  return [...byPath].map(([path, set]) => ({ id: JSON.stringify([path, ...set]), path, messages: [...set] }));
}
