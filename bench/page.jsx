// Runs in the browser, once for each kit.
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server.browser';

import { painted } from './painted.js';

function scriptTime(work) {
  // Young garbage only: a full collection would also throw away optimised code.
  globalThis.gc({ type: 'minor' });
  const start = performance.now();
  work();
  return performance.now() - start;
}

export function expose({ Provider, Button, buttonProps, useSetDark, inlineTheme }) {
  const controls = {};
  function ModeSwitch() {
    controls.setDark = useSetDark();
    return null;
  }

  const EXTRA = {
    base: () => undefined,
    className: (index) => ({ className: index % 2 ? 'w-full px-8' : 'uppercase' }),
    providerTheme: () => undefined,
    buttonTheme: () => ({ theme: inlineTheme() }),
  };

  // A new handler for each render, so that no kit can skip the work through memo.
  const App = ({ count, variant }) => (
    <Provider {...(variant === 'providerTheme' && { inlineTheme: true })}>
      <ModeSwitch />
      {/* One layout for all, so that about as many buttons are on screen. */}
      <div style={{ display: 'flex', flexWrap: 'wrap' }}>
        {Array.from({ length: count }, (_, index) => (
          <Button key={index} {...buttonProps} {...EXTRA[variant](index)} onClick={() => index}>
            Save
          </Button>
        ))}
      </div>
    </Provider>
  );

  function attach() {
    const container = document.body.appendChild(document.createElement('div'));
    const root = createRoot(container);
    return {
      container,
      render: (props) => flushSync(() => root.render(<App {...props} />)),
      remove() {
        root.unmount();
        container.remove();
      },
    };
  }

  globalThis.bench = {
    render(props) {
      const app = attach();
      const mount = scriptTime(() => app.render(props));
      const rerender = scriptTime(() => app.render(props));
      if (app.container.querySelectorAll('button').length !== props.count)
        throw new Error('The buttons did not render.');
      app.remove();
      return { mount, rerender, server: scriptTime(() => renderToString(<App {...props} />)) };
    },

    async switchMode(props) {
      const app = attach();
      app.render(props);
      const fill = () => {
        const button = app.container.querySelector('button');
        const [own, around] = [getComputedStyle(button), getComputedStyle(button.parentElement)];
        return own.backgroundColor + around.color + around.colorScheme;
      };
      const settle = async () => {
        await painted();
        for (const animation of document.getAnimations()) animation.finish();
        await painted();
      };
      await settle();
      const before = fill();

      const start = performance.now();
      flushSync(() => controls.setDark(true));
      await painted();
      const time = performance.now() - start;

      await settle();
      if (fill() === before) throw new Error('The mode did not change.');
      flushSync(() => controls.setDark(false));
      app.remove();
      await painted();
      return { time };
    },
  };
}
