import * as R from 'rolewind';
import { content } from '../sweep/content';
import { places } from '../sweep/places';
import { sweptThemes } from './themes';

// The larger components go in one place of each kind, or the sweep would take twice as long.
const ONE_OF_EACH_GROUND =
  /^(page|background (inverted|warning)|Alert danger|Button (solid action|ghost neutral)|Badge soft action|Card|tw well|(dark|theme props) on action|pair on inverted|Dialog|Tooltip|Combobox)$/;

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
            {place((props) => content(props, ONE_OF_EACH_GROUND.test(name)))}
          </section>
        ))}
    </R.ThemeProvider>
  );
}
