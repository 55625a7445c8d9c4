export const REGIONS = ['Dublin', 'Frankfurt', 'Sydney', 'Tokyo', 'Toronto'];

export const STATUS_ROLES = { Live: 'success', Paused: 'neutral', Failing: 'danger' } as const;

export interface Project {
  id: string;
  name: string;
  region: string | null;
  status: keyof typeof STATUS_ROLES;
  seats: number | null;
  renews: string | null;
  storage: number;
}

const NAMES =
  'Atlas Beacon Compass Delta Estuary Fathom Galley Haven Inlet Jetty Keel Lagoon Mast Narrows Outpost Pier'.split(' ');
const STATUSES = ['Live', 'Live', 'Paused', 'Live', 'Failing'] as const;

export const SAMPLE_PROJECTS: Project[] = NAMES.map((name, index) => ({
  id: name,
  name,
  region: REGIONS[(index * 3) % REGIONS.length],
  status: STATUSES[index % STATUSES.length],
  seats: ((index * 17 + 12) % 40) + 2,
  renews: `2027-0${(index % 9) + 1}-1${index % 10}`,
  storage: (index * 29 + 46) % 100,
}));
