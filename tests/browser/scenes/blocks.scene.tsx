import { useState } from 'react';
import * as R from 'rolewind';
import { styled } from 'styled-components';

export const Responsive = () => (
  <R.FlexRow data-testid="box" dimensions={{ width: ['w-full', 'md:w-1/2'] }}>
    <R.Card horizontal className="w-full">
      <R.CardImage alt="Picture" src="data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'/>" />
      <R.CardTitle>Title</R.CardTitle>
    </R.Card>
  </R.FlexRow>
);

const HoverCard = styled(R.Card)`
  &:hover {
    border-color: ${R.themeColor('action', 'hover')};
  }
`;

export const Styled = () => <HoverCard>Card</HoverCard>;

export function DarkSection() {
  const [theme, setTheme] = useState(R.darkTheme);
  window['useTerminalTheme'] = () => setTheme(R.terminalTheme);
  return (
    <R.ThemeProvider theme={theme} paintPage>
      <R.Dropdown label="Options" options={['Edit', 'Duplicate']} />
    </R.ThemeProvider>
  );
}

export const Squeezed = () => (
  <table>
    <tbody>
      <tr>
        <td className="w-screen">Wide</td>
        <td>
          <R.Button title="Manage" />
        </td>
        <td>
          <R.Dropdown label="Manage" />
        </td>
        <td>
          <R.Badge>Paused</R.Badge>
        </td>
        <td>
          <R.SegmentedControl options={['Week', 'Month']} />
        </td>
      </tr>
    </tbody>
  </table>
);
