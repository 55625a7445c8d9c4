import rolewind from '../../dist/esm/tailwind/index.js';
import { THEMES } from './themes.js';

export default { plugins: [rolewind({ themes: Object.values(THEMES).flatMap(Object.values) })] };
