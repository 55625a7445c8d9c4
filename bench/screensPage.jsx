// Runs in the browser, once for each kit: a table and a form, each step timed until it is painted.
import { useEffect, useState } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server.browser';
import { painted, untilPainted } from './painted.js';

const ROWS = Array.from({ length: 300 }, (_, index) => 1000 + index);
const FIELDS = 60;
const KINDS = ['TextField', 'SelectField', 'CheckField', 'AreaField', 'RadioField', 'SwitchField'];

const find = (selector) => document.querySelector(selector);

/** A press with no hover before it and no time held, so that no kit can prepare. Microtasks run between its events. */
function press(element) {
  const { x, y } = element.getBoundingClientRect();
  const mouse = { bubbles: true, cancelable: true, clientX: x + 4, clientY: y + 4, detail: 1 };
  const pointer = { ...mouse, pointerType: 'mouse', isPrimary: true, width: 1, height: 1, pressure: 0.5 };
  return [
    () => element.dispatchEvent(new PointerEvent('pointerdown', { ...pointer, buttons: 1 })),
    () => element.dispatchEvent(new MouseEvent('mousedown', { ...mouse, buttons: 1 })) && element.focus(),
    () => element.dispatchEvent(new PointerEvent('pointerup', pointer)),
    () => element.dispatchEvent(new MouseEvent('mouseup', mouse)),
    () => element.dispatchEvent(new PointerEvent('click', pointer)),
  ].reduce((before, step) => before.then(step), Promise.resolve());
}

/** Waits for what a kit puts off, so that it is not charged to the next step. */
async function settle() {
  await painted();
  for (const animation of document.getAnimations()) animation.finish();
  await new Promise((resolve) => requestIdleCallback(resolve));
  globalThis.gc({ type: 'minor' });
}

export function exposeScreens({ Provider }, parts) {
  const { Tick, Status, Edit, Actions } = parts;

  // No row is memoised, and each gets new handlers, so a tick renders them all again.
  function Table() {
    const [ticked, setTicked] = useState();
    return (
      <table data-ticked={ticked}>
        <tbody>
          {ROWS.map((id) => (
            <tr key={id}>
              <td>
                <Tick label={`Select order ${id}`} checked={id === ticked} onChange={() => setTicked(id)} />
              </td>
              <td>Order {id}</td>
              <td>
                <Status>Paid</Status>
              </td>
              <td>
                <Edit onClick={() => id} />
              </td>
              <td>
                <Actions onSelect={() => id} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    );
  }

  const Form = () => (
    <form style={{ display: 'grid', gridTemplateColumns: 'repeat(3, 1fr)', gap: 16, alignItems: 'start' }}>
      {Array.from({ length: FIELDS }, (_, index) => {
        const Field = parts[KINDS[index % KINDS.length]];
        return <Field key={index} name={`field-${index}`} label={`Field ${index}`} />;
      })}
    </form>
  );

  function App({ Screen, onReady }) {
    useEffect(() => onReady?.(), [onReady]);
    return (
      <Provider>
        <Screen />
      </Provider>
    );
  }

  let pageRoot;

  /** Times `start`, which gives a React root, until the screen's effects have run and it is painted. */
  async function inApp(Screen, html, start, more) {
    // A provider that stays keeps <html> as a kit's own script would have set it before the first paint.
    pageRoot ??= mount(document.body.appendChild(document.createElement('div')), <Provider>{null}</Provider>);
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = html;
    await settle();
    let root;
    let isReady = false;
    const app = <App Screen={Screen} onReady={() => void (isReady = true)} />;
    const time = await untilPainted(
      () => (root = start(container, app)),
      () => isReady,
    );
    await settle();
    const result = await more(time, container);
    root.unmount();
    container.remove();
    return result;
  }

  function mount(container, app) {
    const root = createRoot(container);
    root.render(app);
    return root;
  }

  let mismatch;
  const hydrate = (container, app) =>
    hydrateRoot(container, app, { onRecoverableError: (error) => (mismatch = error) });
  const hydration = (Screen) =>
    inApp(Screen, renderToString(<App Screen={Screen} />), hydrate, (time) => {
      if (mismatch) throw mismatch;
      return time;
    });

  const elementsIn = (container) => container.querySelectorAll('*').length;
  const showsMenu = () => find('[role=menu]')?.checkVisibility({ visibilityProperty: true });

  Object.assign(globalThis.bench, {
    async table() {
      const { elements, ...times } = await inApp(Table, '', mount, async (time, container) => {
        const elements = elementsIn(container);
        const row = find('tr:nth-child(3)');
        const tick = await untilPainted(
          () => row.querySelector('input, [role=checkbox]').click(),
          () => find('[data-ticked]'),
        );
        await settle();
        const menu = await untilPainted(() => press(row.querySelector('td:last-child button')), showsMenu);
        return { mount: time, tick, menu, elements };
      });
      return { ...times, hydrate: await hydration(Table), elements };
    },

    async form() {
      const [time, elements] = await inApp(Form, '', mount, (ms, container) => [ms, elementsIn(container)]);
      return { mount: time, hydrate: await hydration(Form), elements };
    },
  });
}
