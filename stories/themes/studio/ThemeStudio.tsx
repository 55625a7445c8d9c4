import { memo, useDeferredValue, useMemo, useState, type ReactElement } from 'react';
import { Heading, Text, ThemeProvider } from 'rolewind';
import { FIRST_CHOICES, themesFor, type Choices } from './choices';
import { Controls } from './Controls';
import { Ratios } from './Ratios';
import { SampleScreen } from './SampleScreen';
import { ThemeSource } from './ThemeSource';

const Previews = memo(function Previews({ choices }: { choices: Choices }) {
  return Object.entries(themesFor(choices, true)).map(([mode, theme]) => (
    <div key={mode} role="group" aria-label={`In ${mode} mode`} className="min-w-0">
      <ThemeProvider theme={theme} paintPage className="grid grid-cols-1 gap-4 rounded-xl border p-4">
        <Heading className="sr-only">In {mode} mode</Heading>
        <SampleScreen />
        <Ratios theme={theme} />
      </ThemeProvider>
    </div>
  ));
});

export function ThemeStudio(): ReactElement {
  const [choices, setChoices] = useState(FIRST_CHOICES);
  const themes = useMemo(() => themesFor(choices, false), [choices]);
  // Two audits take longer than a frame, and dragging in a colour picker must not wait for them.
  const previewed = useDeferredValue(choices);

  return (
    <div className="grid grid-cols-1 gap-6 md:grid-cols-[19rem_minmax(0,1fr)]">
      <div className="col-span-full">
        <Heading as="h1">Theme Studio</Heading>
        <Text variant="muted">Pick your colours, check them in both modes, and take the theme file with you.</Text>
      </div>
      <Controls choices={choices} themes={themes} onChange={(change) => setChoices((now) => ({ ...now, ...change }))} />
      <div className="grid grid-cols-1 content-start gap-4 min-[70rem]:grid-cols-2">
        <Previews choices={previewed} />
        <ThemeSource themes={themes} />
      </div>
    </div>
  );
}
