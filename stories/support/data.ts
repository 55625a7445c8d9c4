export const SIZES = ['sm', 'md', 'lg'] as const;

export const COUNTRIES: string[] =
  'Argentina Australia Belgium Brazil Canada Chile Denmark Egypt Finland Ghana India Japan Kenya Mexico Norway Portugal'.split(
    ' ',
  );

export const PROJECTS = [
  { id: 1, name: 'Atlas', region: 'Frankfurt', live: true, builds: 482 },
  { id: 2, name: 'Beacon', region: 'Tokyo', live: true, builds: 96 },
  { id: 3, name: 'Compass', region: 'Dublin', live: false, builds: 1204 },
  { id: 4, name: 'Delta', region: 'Sydney', live: true, builds: 17 },
  { id: 5, name: 'Estuary', region: 'Toronto', live: false, builds: 230 },
];

const landscape = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 240" width="400" height="240">
  <path fill="#bfe3f5" d="M0 0h400v240H0z"/><circle cx="270" cy="74" r="26" fill="#fff3c4"/>
  <path fill="#7ba7c7" d="m0 190 110-120 90 90 60-50 140 100v30H0z"/><path fill="#3f6f8f" d="m0 240 170-110 130 80 100-40v70z"/>
</svg>`;

export const LANDSCAPE = `data:image/svg+xml,${encodeURIComponent(landscape)}`;

export function wait(ms: number): Promise<void> {
  // Stands in for a request to your server.
  return new Promise((resolve) => setTimeout(resolve, ms));
}
