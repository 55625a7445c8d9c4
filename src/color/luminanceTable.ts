// Written by `npm run generate:luminance`.
import type { Shade } from '../themes/Theme';

/** Each step's level (see contrast.ts) on Tailwind 4 as two base-36 digits, then each one's offset on 3.4, with `:` for 0. */
export const luminanceTable: Record<Shade, string> = {
  slate: 'zgywxivbokhjc28d4a1x0h::::D::::::',
  gray: 'zhyuxgveoohdc38f48200i9:::E::::::',
  zinc: 'zhyvx6vdokhdbt8942200n::::E::::::',
  neutral: 'zhyyx9vcoqhlbp8c3w1v0p::::E:::9::',
  stone: 'zhyyxavaorhgby8g3u260q:::9E:;::::',
  mauve: 'zhylx8v3orgqbc7t3k200p:::::::::::',
  olive: 'zkytxjvqq0ivd59h4k2j0u:::::::::::',
  mist: 'zjypxevfpfhxcd8q45290r:::::::::::',
  taupe: 'ziylx8v8oxh3bl813t230q:::::::::::',
  red: 'yxxmvlsangk6hje0aw8q34::;>L?47<;:',
  orange: 'zaydwdtopqngkvggce9h3h::;?PG>>=<:',
  amber: 'zkypxevmtkqzm9gvct9x3z:::;G9;<;:;',
  yellow: 'zkz5y7wnunsbn9h5d8ag4c;:9<E9::::9',
  lime: 'zkz0y5wvuxs3mrh1cwad4a:::8A4689::',
  green: 'zgyvxqw0t6qkm6h3cs9y41::99C/0497;',
  emerald: 'zdyhx2v1s6pbkng4c1963v::99=..158:',
  teal: 'zhykxavesmpjkng4c49g4e::88;.0279:',
  cyan: 'ziynxevnszptktgbcl9u5b::98:/248;:',
  sky: 'z8ycwmtyqro7jjf3c59f4w::;:B0257::',
  blue: 'yzxmvtsyojkbgedaa88c46::;<ID@B@;<',
  indigo: 'yoxiv9rqmii0dyba8p75379::>NDED?<;',
  violet: 'ywxyw3sonlihf1ci9t7m3s:::<NJHEB=:',
  purple: 'z5y0wat5nvj9frcva77o3y:;<>QKF?A>;',
  fuchsia: 'z5y6w8t8orl1hteaaw8o43:;;=OD57@<<',
  pink: 'yxy2w4swnzkwi3f0bk953x;:;<LA50;<;',
  rose: 'yvxtvvsankkci5eqbj983g::<@TD*)5<;',
};
