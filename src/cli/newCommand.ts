import { createThemes, type RoleColors } from '../brand/createThemes';
import { roleShades, selectedIntensity } from '../validation/roles';
import { lightTheme } from '../themes/lightTheme';
import { saveThemes, type SaveOptions } from './saveThemes';
import { printLines, type Terminal } from './terminal';

export function newCommand(
  name: string,
  { dir, force, ...colors }: SaveOptions & RoleColors,
  terminal: Terminal,
): void {
  const { light, dark } = createThemes({
    name: name.trim(),
    ...colors,
    action: colors.action ?? lightTheme.actionColor,
  });
  const steps = [...roleShades(light)].flatMap(([role, shade]) => {
    const step = selectedIntensity(light, role);
    const color = role in colors && light.palettes?.[shade]?.[step];
    return color ? [`${role}: ${color} is ${shade}-${step}`] : [];
  });
  printLines(terminal.out, [...steps, ...saveThemes([light, dark], { dir, force })]);
}
