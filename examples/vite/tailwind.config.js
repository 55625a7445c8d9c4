import rolewind from 'rolewind/tailwind';
import * as themes from './src/themes';

export default { plugins: [rolewind({ themes })] };
