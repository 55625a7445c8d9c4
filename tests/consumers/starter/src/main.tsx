import { createRoot } from 'react-dom/client';
import { Button, ThemeProvider, withTheme } from 'rolewind';
import './index.css';
import { harbourTheme } from './themes';

const ByHand = withTheme(({ theme: { successColor, defaultIntensity } }) => (
  <p className={`bg-${successColor}-${defaultIntensity} text-${successColor}-${1000 - defaultIntensity}`}>By hand</p>
));

createRoot(document.getElementById('root')!).render(
  <ThemeProvider theme={harbourTheme} paintPage>
    <main>
      <h1>Starter</h1>
      <Button title="Login" role="action" />
      <Button title="Delete" role="danger" variant="solid" />
      <ByHand />
    </main>
  </ThemeProvider>,
);
