import * as R from 'rolewind';
import { content } from '../sweep/content';
import { places } from '../sweep/places';
import { sweptThemes } from './themes';

export function Sweep() {
  const settings = new URLSearchParams(location.hash.slice(1));
  const { light, dark } = sweptThemes()[JSON.parse(settings.get('themes')!)];
  const only = new RegExp(JSON.parse(settings.get('only') ?? '""'));
  return (
    <R.ThemeProvider theme={light} darkTheme={dark} paintPage>
      {Object.entries(places)
        .filter(([name]) => only.test(name))
        .map(([name, place]) => (
          <section key={name} data-place={name} style={{ padding: 8 }}>
            {place(content)}
          </section>
        ))}
    </R.ThemeProvider>
  );
}
