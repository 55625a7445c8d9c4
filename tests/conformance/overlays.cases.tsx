import { useEffect } from 'react';
import * as R from 'rolewind';
import { size, varying, type Case } from './Case';

const text = { title: 'Title', description: 'Text', trigger: 'Open', open: true };

/** The cases of an overlay and of the parts that all of them have. */
function overlay(name: string, parts: string[]): Record<string, Case> {
  const [Root, Trigger, Content] = [R[name], R[`${name}Trigger`], R[`${name}Content`]];
  const inside = (Part) => (props) => (
    <Root open>
      <Trigger />
      <Content>
        <Part {...props} />
      </Content>
    </Root>
  );
  return {
    [name]: varying({ size, ...(name === 'Drawer' && { side: ['start', 'top', 'bottom'] }) }, (props) => (
      <Root {...text} {...props} />
    )),
    [`${name}Trigger`]: (props) => (
      <Root>
        <Trigger {...props} />
      </Root>
    ),
    [`${name}Content`]: (props) => (
      <Root open>
        <Trigger />
        <Content {...props} />
      </Root>
    ),
    ...Object.fromEntries(parts.map((part) => [name + part, inside(R[name + part])])),
  };
}

function ShowsToast() {
  const toast = R.useToast();
  useEffect(
    () => void toast.show({ title: 'Saved', role: 'success', action: { label: 'Undo', onClick: () => undefined } }),
    [toast],
  );
  return <R.Text />;
}

function Asks({ onConfirm }) {
  useEffect(
    () => void R.confirm({ title: 'Title', description: 'Text', typeToConfirm: 'atlas', onConfirm }),
    [onConfirm],
  );
  return <R.Text />;
}

export const overlayCases: Record<string, Case> = {
  ...overlay('Dialog', ['Title', 'Description', 'Footer', 'Close']),
  ...overlay('Drawer', ['Title', 'Description', 'Footer', 'Close']),
  ...overlay('Popover', ['Title', 'Description', 'Close']),
  AlertDialog: (props) => <R.AlertDialog {...text} typeToConfirm="atlas" {...props} />,
  Confirmer: (props: { theme?: R.Theme; onConfirm?: () => unknown }) => {
    const { onConfirm, ...rest } = props;
    return (
      <>
        <R.Ground theme={props.theme}>
          <Asks onConfirm={onConfirm} />
        </R.Ground>
        <R.Confirmer {...rest} />
      </>
    );
  },
  Tooltip: (props) => (
    <R.Tooltip content="Hint" open {...props}>
      <R.Button />
    </R.Tooltip>
  ),
  Toaster: varying({ position: ['top-start', 'bottom'] }, (props: { theme?: R.Theme }) => (
    <>
      <R.Ground theme={props.theme}>
        <ShowsToast />
      </R.Ground>
      <R.Toaster {...props} />
    </>
  )),
};
