// Written by `npm run generate:luminance`.
import type { Shade } from '../themes/Theme';

/** Each step's level (see contrast.ts) as two base-36 digits: eleven for Tailwind 4, then eleven for 3.4. */
export const luminanceTable: Record<Shade, string> = {
  slate: 'zgywxivbokhjc28d4a1x0hzgywxivbouhjc28d4a1x0h',
  gray: 'zhyuxgveoohdc38f48200izgyuxgveozhdc38f48200i',
  zinc: 'zhyvx6vdokhdbt8942200nzhyvx6vdovhdbt8942200n',
  neutral: 'zhyyx9vcoqhlbp8c3w1v0pzhyyx9vcp1hlbp8c3v1v0p',
  stone: 'zhyyxavaorhgby8g3u260qzhyyxav9p2hgbz8g3u260q',
  mauve: 'zhylx8v3orgqbc7t3k200pzhylx8v3orgqbc7t3k200p',
  olive: 'zkytxjvqq0ivd59h4k2j0uzkytxjvqq0ivd59h4k2j0u',
  mist: 'zjypxevfpfhxcd8q45290rzjypxevfpfhxcd8q45290r',
  taupe: 'ziylx8v8oxh3bl813t230qziylx8v8oxh3bl813t230q',
  red: 'yxxmvlsangk6hje0aw8q34yxxmvmsenykbhddxay8r34',
  orange: 'zaydwdtopqngkvggce9h3hzaydwettqcntkzgkch9j3h',
  amber: 'zkypxevmtkqzm9gvct9x3zzkypxevntxqymagxcu9x40',
  yellow: 'zkz5y7wnunsbn9h5d8ag4czlz5y6wpuysan9h5d8ag4b',
  lime: 'zkz0y5wvuxs3mrh1cwad4azkz0y5wtv4rxmngzcvad4a',
  green: 'zgyvxqw0t6qkm6h3cs9y41zgyvxpvztfq9lwgxcr9v42',
  emerald: 'zdyhx2v1s6pbkng4c1963vzdyhx1v0s9ozkbfvbw943v',
  teal: 'zhykxavesmpjkng4c49g4ezhykx8vcsnp7kdfwc19f4e',
  cyan: 'ziynxevnszptktgbcl9u5bziynxdvlszpiklg5cj9v5b',
  sky: 'z8ycwmtyqro7jjf3c59f4wz8ycwntyqznxjbeyc29f4w',
  blue: 'yzxmvtsyojkbgedaa88c46yzxmvut0oyklgkdiae8d48',
  indigo: 'yoxiv9rqmii0dyba8p7537ynxiv9run2iae9bk8u7738',
  violet: 'ywxyw3sonlihf1ci9t7m3sywxyw3sqo5ixffcta17p3s',
  purple: 'z5y0wat5nvj9frcva77o3yz5y1wct9oijqg3d0ae7s3z',
  fuchsia: 'z5y6w8t8orl1hteaaw8o43z5y7w9tbpclbhoe7b28q45',
  pink: 'yxy2w4swnzkwi3f0bk953xyyy2w5syohl3hyeqbl973y',
  rose: 'yvxtvvsankkci5eqbj983gyvxtvxsgoakmhpe9be9a3h',
};
