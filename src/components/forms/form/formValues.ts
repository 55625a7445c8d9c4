import { pathOf, stepsOf } from './paths';

interface Branch {
  branches: Map<string, Branch>;
  values?: FormDataEntryValue[];
  isList?: boolean;
}

/** The fields that React adds for a server action. */
const REACTS_OWN = /^\$ACTION_/;

/** What a file input sends while it has no file. */
const isNoFile = (value: FormDataEntryValue): boolean => typeof value !== 'string' && !value.name && !value.size;

function branchAt(root: Branch, name: string): Branch {
  return stepsOf(name).reduce(
    ({ branches }, step) => branches.get(step) ?? branches.set(step, { branches: new Map() }).get(step)!,
    root,
  );
}

const ownValue = ({ values = [], isList }: Branch): unknown => (isList || values.length > 1 ? values : values[0]);

// From entries, so that a name such as `__proto__` is a key like any other.
function objectOf(branch: Branch): Record<string, unknown> {
  const entries = [...branch.branches].map(([key, inner]) => [key, valueOf(inner)]);
  return Object.fromEntries(branch.values ? [['', ownValue(branch)], ...entries] : entries);
}

function valueOf(branch: Branch): unknown {
  if (!branch.branches.size) return ownValue(branch);
  const items = Array.from({ length: branch.branches.size }, (_, index) => branch.branches.get(String(index)));
  return !branch.values && items.every((item) => item !== undefined) ? items.map(valueOf) : objectOf(branch);
}

/**
 * A form's data as the object that `Form` gives to a schema, for a server to check too. `items[0].name` nests. A name
 * is a list if it is repeated, ends in `[]` or is among `lists`, which also gives an empty list when nothing was sent.
 */
export function formValues(data: FormData, lists: readonly string[] = []): Record<string, unknown> {
  const root: Branch = { branches: new Map() };
  for (const name of lists) branchAt(root, name).isList = true;
  data.forEach((value, name) => {
    if (!pathOf(name) || REACTS_OWN.test(name) || isNoFile(value)) return;
    const branch = branchAt(root, name);
    (branch.values ??= []).push(value);
    branch.isList ||= name.endsWith('[]');
  });
  return objectOf(root);
}
