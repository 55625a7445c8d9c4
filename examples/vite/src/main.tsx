import { StrictMode, useState, type ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import { ThemeProvider, Toaster } from 'rolewind';
import './index.css';
import { Shop } from './Shop';
import { SignIn } from './SignIn';
import { THEME_PAIRS, type ThemeName } from './themePairs';

function App(): ReactElement {
  const [email, setEmail] = useState<string>();
  const [themeName, setThemeName] = useState<ThemeName>('Harbour');

  return (
    <ThemeProvider {...THEME_PAIRS[themeName]} paintPage>
      {email ? (
        <Shop email={email} onSignOut={() => setEmail(undefined)} themeName={themeName} onThemeChange={setThemeName} />
      ) : (
        <SignIn onSignIn={setEmail} />
      )}
      <Toaster />
    </ThemeProvider>
  );
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
