import { useState } from 'react';
import {
  Button,
  createThemes,
  Dropdown,
  DropdownContent,
  DropdownItem,
  DropdownTrigger,
  themeColor,
  ThemeProvider,
} from 'rolewind';
import { styled } from 'styled-components';

const Swatch = styled.div`
  height: 8px;
  background-color: ${themeColor('action', 'selected')};
`;

function Customer({ name, action, darkAction, children }) {
  const { light, dark } = createThemes({ name, action, dark: { action: darkAction }, runtime: true });
  return (
    <ThemeProvider theme={light} darkTheme={dark}>
      <section aria-label={name}>
        <Button role="action" variant="solid" title={`Pay ${name}`} />
        <Button role="action" title="Soft" />
        <Button role="danger" variant="outline" title="Cancel" />
        <Dropdown>
          <DropdownTrigger>{`${name} menu`}</DropdownTrigger>
          <DropdownContent>
            <DropdownItem>Invoice</DropdownItem>
          </DropdownContent>
        </Dropdown>
        <Swatch data-testid={name} />
        {children}
      </section>
    </ThemeProvider>
  );
}

export function Customers() {
  const [typed, setTyped] = useState('');
  return (
    <>
      <h1>Customers</h1>
      <input aria-label="Brand colour" value={typed} onChange={(event) => setTyped(event.target.value)} />
      <Button role="action" variant="solid" title="Pay us" />
      {typed && (
        <Customer name="typed" action={typed}>
          <Customer name="nested" action="#1db954" />
        </Customer>
      )}
      <Customer name="navy" action="#0a2540" darkAction="#00d4ff" />
      <Button
        theme={createThemes({ name: 'prop', action: '#ff6600', runtime: true }).light}
        role="action"
        variant="solid"
        title="Pay prop"
      />
    </>
  );
}
