import { render } from '@testing-library/react';
import { lightTheme, ThemeProvider } from 'rolewind';

/** Renders in a form under a provider. `data` gives what the form would send. */
export function show(element, settings = {}) {
  const wrapper = ({ children }) => (
    <ThemeProvider theme={lightTheme} {...settings}>
      <form onSubmit={(event) => event.preventDefault()}>
        {children}
        <input type="reset" value="Reset" />
      </form>
    </ThemeProvider>
  );
  const result = render(element, { wrapper });
  const form = result.container.querySelector('form')!;
  return { ...result, form, data: () => [...new FormData(form)].map(([name, value]) => `${name}=${value}`) };
}
