import { renderHook } from '@testing-library/react';
import manifest from '../../package.json';
import { useCanvas } from './plot/Drawing';

jest.mock('recharts', () => ({ XAxis: { defaultProps: {} } }));

test('an app on Recharts 2 can install Rolewind, and a chart there says what to do', () => {
  jest.spyOn(console, 'error').mockImplementation(() => undefined);
  expect(manifest.peerDependencies.recharts).toBe('*');
  expect(() => renderHook(() => useCanvas({}))).toThrow('npm install recharts@3');
});
