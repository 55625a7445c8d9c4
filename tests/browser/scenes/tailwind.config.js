import rolewind from 'rolewind/tailwind';
import * as bundled from 'rolewind/themes';
import * as own from './themes';

export default { plugins: [rolewind({ themes: [bundled, own], runtime: true })] };
