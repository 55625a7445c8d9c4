import { useState, type ReactElement } from 'react';
import { Button, cn, Heading, paint, radius, Text, useTheme, type ThemePair } from 'rolewind';
import { themeFile } from '../../../src/brand/themeFile';

/** The file that `rolewind new` would write, to copy or download. */
export function ThemeSource({ themes }: { themes: ThemePair }): ReactElement {
  const theme = useTheme();
  const { moduleName, source } = themeFile([themes.light, themes.dark]);
  const [copy, setCopy] = useState({ source: '', outcome: '' });

  async function copySource(): Promise<void> {
    try {
      await navigator.clipboard.writeText(source);
      setCopy({ source, outcome: 'Copied.' });
    } catch {
      setCopy({ source, outcome: 'The browser refused the clipboard. Download the file instead.' });
    }
  }

  const link = <a download={`${moduleName}.ts`} href={`data:application/octet-stream,${encodeURIComponent(source)}`} />;
  return (
    <div className="col-span-full grid grid-cols-1 gap-3">
      <div className="flex flex-wrap items-center gap-2">
        <Heading size="sm" className="me-auto">
          {moduleName}.ts
        </Heading>
        <Text role="status" size="sm">
          {copy.source === source && copy.outcome}
        </Text>
        <Button role="action" title="Copy" onClick={copySource} />
        <Button role="action" variant="solid" title="Download" render={link} />
      </div>
      <pre
        dir="ltr"
        tabIndex={0}
        className={cn(
          'max-h-80 overflow-auto border p-4 text-xs',
          radius.box(theme),
          paint.surface(theme),
          paint.focusRing(theme),
        )}
      >
        {source}
      </pre>
    </div>
  );
}
