import { NewUser } from '../../flows/users/create-user.js';
import type { TenantSettings } from '../../tenant/tenant-settings.js';

// None of these companies or people exists.

interface InventedApp {
  name: string;
  description: string;
  color: string;
  users: number;
  api?: { name: string; identifier: string; scopes: Record<string, string> };
}

export interface InventedTenant {
  name: string;
  description?: string;
  settings?: Partial<TenantSettings>;
  apps?: InventedApp[];
  children?: InventedTenant[];
}

export const inventedTenants: InventedTenant[] = [
  {
    name: 'Saltmarsh Ferries',
    description: 'Island crossings',
    settings: { sessionSeconds: 604_800, lockoutThreshold: 5 },
    apps: [
      {
        name: 'Tickets',
        description: 'Booking, on the web and on phones',
        color: '#0b7285',
        users: 90,
        api: {
          name: 'Timetable',
          identifier: 'https://timetable.example.com',
          scopes: { edit: 'Change sailings.', publish: 'Publish a timetable.' },
        },
      },
      {
        name: 'Crew Roster',
        description: 'Shifts and leave',
        color: '#5f3dc4',
        users: 18,
      },
    ],
    children: [
      {
        name: 'North Quay',
        apps: [
          {
            name: 'Berth Planner',
            description: 'Who moors where',
            color: '#2b8a3e',
            users: 9,
          },
        ],
      },
      { name: 'South Quay', settings: { accessTokenSeconds: 600 } },
    ],
  },
  {
    name: 'Quillfeather Press',
    description: 'Books and a magazine',
    apps: [
      {
        name: 'Reader',
        description: 'Subscriptions and downloads',
        color: '#c2255c',
        users: 60,
      },
    ],
  },
  {
    name: 'Tindervale Clinics',
    description: 'Three practices',
    settings: { recentLoginSeconds: 300 },
    apps: [
      {
        name: 'Appointments',
        description: 'For patients',
        color: '#1864ab',
        users: 36,
      },
    ],
    children: [
      { name: 'Elm Street' },
      { name: 'Harbour Road' },
      { name: 'Old Mill' },
    ],
  },
];

const givenNames =
  'Amara Bastien Chiyo Dario Elif Farid Greta Hemi Inés Joris Kalani Leila Mateo Noor Oskar Priya Quentin Runa Sipho Tove Ugo Wen Zoë'.split(
    ' ',
  );
const familyNames =
  'Aldercott Brennholt Castaveda Dunmarrow Eskelund Farrowdale Grünbach Hallowick Iverstone Juniperi Kestrelle Larkmoor Møllerby Northwick Okonvale Pellinore Quarrington'.split(
    ' ',
  );

/** The two lists have coprime lengths, so the first 391 people all differ. */
export function inventedPerson(number: number): NewUser {
  const givenName = givenNames[number % givenNames.length] ?? '';
  const familyName = familyNames[number % familyNames.length] ?? '';
  const mailbox = `${givenName}.${familyName}`
    .normalize('NFD')
    .replace('ø', 'o')
    .replace(/\p{M}/gu, '')
    .toLowerCase();
  return {
    nickname: `${givenName} ${familyName}`,
    givenName,
    familyName,
    email: `${mailbox}@example.com`,
  };
}
