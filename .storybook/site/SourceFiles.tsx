import { Source } from '@storybook/addon-docs/blocks';
import { useState, type ReactElement } from 'react';
import { languageOf } from './Guide';

function SourceFile({ name, code, isOnly }: { name: string; code: string; isOnly: boolean }): ReactElement {
  const [isOpen, setOpen] = useState(isOnly);
  return (
    <details className="site-file" open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        <span>{name}</span>
      </summary>
      {isOpen && <Source code={code} language={languageOf(name.split('.').at(-1)!) as 'tsx'} />}
    </details>
  );
}

/** A file or folder of the repository that a guide links to. */
export function SourceFiles({ path, files }: { path: string; files: Record<string, string> }): ReactElement {
  const entries = Object.entries(files);
  return (
    <>
      <h1>{path}</h1>
      {entries.map(([file, code]) => (
        <SourceFile key={file} name={file.replace(`${path}/`, '')} code={code} isOnly={entries.length === 1} />
      ))}
    </>
  );
}
