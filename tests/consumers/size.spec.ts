// Sizes are deterministic, so CI holds them. docs/performance.md has the method.
import { expect, test } from '@playwright/test';
import { measureSizes } from '../../bench/sizes.js';

const BUDGETS_KB = { button: 34.8, ownCode: 13.7, allCss: 17, screenJs: 96.5, screenCss: 13.5 };

test('the bundles stay within their budgets', async () => {
  const sizes = await measureSizes('rolewind', process.cwd());
  for (const [name, budget] of Object.entries(BUDGETS_KB)) {
    expect.soft(sizes[name], name).toBeLessThanOrEqual(budget);
    // Far below the budget means that the measurement broke, or that the budget should come down.
    expect.soft(sizes[name], name).toBeGreaterThan(budget * 0.85);
  }
});
