// One page for every set-up. The address holds its mode, and the classes for a button that the app restyles.
import { createRoot } from 'react-dom/client';
import * as R from 'rolewind';
import { content } from '../sweep/content';

const query = new URLSearchParams(location.search);
const themes = query.has('single') ? { theme: R.lightTheme } : { theme: R.lightTheme, darkTheme: R.darkTheme };

export const start = () =>
  createRoot(document.getElementById('root')!).render(
    <>
      <R.ThemeProvider {...themes} mode={query.get('mode') as R.Mode} paintPage>
        <div data-compared>
          {content()}
          <R.Card>
            <R.CardTitle>Card</R.CardTitle>
            <R.Table
              columns={[{ key: 'name', sortable: true }]}
              rows={[{ name: 'one' }]}
              defaultSort={{ key: 'name', direction: 'descending' }}
            />
            <R.Fieldset legend="Legend">
              <R.Input />
            </R.Fieldset>
          </R.Card>
          <R.Dialog trigger="Open" title="Dialog" description="Description" />
        </div>
        {query.getAll('class').map((className) => (
          <R.Button key={className} role="action" variant="solid" className={className} data-testid={className}>
            Restyled
          </R.Button>
        ))}
        <span className={query.get('span') ?? undefined}>Own element</span>
      </R.ThemeProvider>
      {query.has('outside') && <R.Button role="action" title="Outside" />}
    </>,
  );
