// Written by `npm run generate:luminance`.
import type { Shade } from '../themes/Theme';

/** Tailwind 4's eleven steps of each shade, as six hex digits each. */
export const hexTable: Record<Shade, string> = {
  slate: 'f8fafcf1f5f9e2e8f0cad5e290a1b962748e45556c3141581d293d0f172b020618',
  gray: 'f9fafbf3f4f6e5e7ebd1d5dc99a1af6a72824a55653641531e2939101828030712',
  zinc: 'fafafaf4f4f5e4e4e7d4d4d89f9fa971717b52525c3f3f4627272a18181b09090b',
  neutral: 'fafafaf5f5f5e5e5e5d4d4d4a1a1a17373735252524040402626261717170a0a0a',
  stone: 'fafaf9f5f5f4e7e5e4d6d3d1a6a09b79716b57534d44403b2925241c19170c0a09',
  mauve: 'fafafaf3f1f3e7e4e7d7d0d7a89ea979697b594c5b4639472a212c1d161e0c090c',
  olive: 'fbfbf9f4f4f0e8e8e3d8d8d0abab9c7c7c675b5b4b4747392b2b221d1d160c0c09',
  mist: 'f9fbfbf1f3f3e3e7e8d0d6d89ca8ab67787c4b585b39444722292b161b1d090b0c',
  taupe: 'fbfaf9f3f1f1e8e4e3d8d2d0aba09c7c6d675b4f4b473c392b24221d18160c0a09',
  red: 'fef2f2ffe2e2ffc9c9ffa2a2ff6467fb2c36e7000bc100079f071282181a460809',
  orange: 'fff7edffedd4ffd6a7ffb86aff8904ff6900f54900ca35009f2d007e2a0c441306',
  amber: 'fffbebfef3c6fee685ffd230ffb900fe9a00e17100bb4d00973c007b3306461901',
  yellow: 'fefce8fef9c2fff085ffdf20fdc700f0b100d08700a65f00894b00733e0a432004',
  lime: 'f7fee7ecfccad8f999bbf4519ae6007ccf005ea500497d003c630035530e192e03',
  green: 'f0fdf4dcfce7b9f8cf7bf1a805df7200c95000a63e0082360166300d542b032e15',
  emerald: 'ecfdf5d0fae5a4f4cf5ee9b500d49200bc7d009966007a55006045004f3b002c22',
  teal: 'f0fdfacbfbf196f7e446ecd500d5be00bba700968900786f005f5a0b4f4a022f2e',
  cyan: 'ecfeffcefafea2f4fd53eafd00d3f200b8db0092b8007595005f78104e64053345',
  sky: 'f0f9ffdff2feb8e6fe74d4ff00bcff00a6f40084d10069a800598a024a70052f4a',
  blue: 'eff6ffdbeafebedbff8ec5ff51a2ff2b7fff155dfc1447e6193cb81c398e162456',
  indigo: 'eef2ffe0e7ffc6d2ffa3b3ff7c86ff615fff4f39f6432dd7372aac312c851e1a4d',
  violet: 'f5f3ffede9feddd6ffc4b4ffa684ff8e51ff7f22fe7008e75d0ec04d179a2f0d68',
  purple: 'faf5fff3e8ffe9d4ffdab2ffc27affad46ff9810fa8200db6e11b059168b3c0366',
  fuchsia: 'fdf4fffae8fff6cffff4a8ffed6affe12afbc800dea800b78a01947213784b004f',
  pink: 'fdf2f8fce7f3fccee8fda5d5fb64b6f6339ae60076c6005ca3004c861043510424',
  rose: 'fff1f2ffe4e6ffccd3ffa1adff637eff2056ec003fc70036a500368b08364d0218',
};
