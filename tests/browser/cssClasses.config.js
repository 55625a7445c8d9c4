import rolewind from '../../dist/esm/tailwind/index.js';

export default { plugins: [rolewind({ componentClasses: true })] };
