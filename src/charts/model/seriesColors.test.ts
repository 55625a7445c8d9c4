import { differenceEuclidean, wcagContrast } from 'culori';
import { chartColors, createThemes, darkTheme, lightTheme } from 'rolewind/themes';
import { hexOf } from '../../color/difference';
import { findLook } from '../../paints/Look';
import { seriesColors } from './seriesColors';

const inMode = (color, mode) => color.match(/#\w{6}/g).at(mode ? -1 : 0);
const apart = differenceEuclidean('oklab');
const pale = { chartColors: ['#ffe9a8', '#cfe8ff', '#ffd6e0'] };
const brand = (settings) => Object.values(createThemes({ name: 'own', action: '#ffdd00', ...settings }));
const stock = findLook(lightTheme, darkTheme);

test.each([
  ['stock', stock],
  ['pale colours', findLook({ ...lightTheme, ...pale }, { ...darkTheme, ...pale })],
  ['run-time', findLook(...brand({ runtime: true }))],
])('%s: series and roles have 3:1 on every ground, also on one that another theme painted', (_, page) => {
  const roles = [...Array(8), 'action', 'danger', 'warning', 'success', 'neutral'];
  const looks = ['page', 'inverted', 'warning', 'danger'].map((ground) => page.on(ground));
  for (const look of [...looks, findLook(darkTheme).over(looks[2])]) {
    const colors = seriesColors(look, roles);
    look.canvases.forEach((canvas, mode) => {
      const { theme, fills } = canvas.behind ?? canvas;
      const ratios = colors.flatMap((color) =>
        fills.map((fill) => wcagContrast(inMode(color, mode), hexOf(theme, fill))),
      );
      expect(Math.min(...ratios)).toBeGreaterThanOrEqual(3);
      const first = colors.slice(0, 3).map((color) => inMode(color, mode));
      expect(Math.min(...first.map((color, at) => apart(color, first.at(at - 1))))).toBeGreaterThan(0.04);
    });
  }
});

test('on the page they are the theme’s own, and none is taken for a role beside it', () => {
  const own = seriesColors(stock, [...Array(6)]);
  [lightTheme, darkTheme].forEach((theme, mode) =>
    chartColors(theme, 6).forEach((color, at) => expect(apart(color, inMode(own[at], mode))).toBeLessThan(0.04)),
  );
  const [next, action] = seriesColors(stock, [undefined, 'action']);
  expect(apart(inMode(next, 0), inMode(action, 0))).toBeGreaterThan(0.08);
});
