// Renders the export of a *.scene.tsx file that `?scene=` names, under a provider that follows the mode.
import { createRoot } from 'react-dom/client';
import { darkTheme, lightTheme, ThemeProvider } from 'rolewind';

const scenes = Object.assign({}, ...Object.values(import.meta.glob('./*.scene.tsx', { eager: true })));
const query = new URLSearchParams(location.search);
const Scene = scenes[query.get('scene')!];

createRoot(document.getElementById('root')!).render(
  <ThemeProvider theme={lightTheme} darkTheme={darkTheme} dir={query.get('dir') ?? undefined} paintPage>
    {Scene.hasMain ? (
      <Scene />
    ) : (
      <main style={{ padding: 16 }}>
        <Scene />
      </main>
    )}
  </ThemeProvider>,
);
