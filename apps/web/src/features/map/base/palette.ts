const LIGHT = {
  sea: '#cfe2f1',
  shallows: '#dcebf6',
  shore: '#a5c2d9',
  land: '#e9ecdf',
  terrain: {
    town: '#f6f4f0',
    works: '#e9e8ec',
    hills: '#e5ead8',
    green: '#d5e6cd',
    sand: '#f3ecd7',
  } as Record<string, string>,
  border: 'rgb(70 75 95 / 0.17)',
  grid: 'rgb(70 75 95 / 0.09)',
  district: '#676b78',
  halo: 'rgb(255 255 255 / 0.85)',
  ink: '#18181b',
  paper: '#ffffff',
  npc: '#5a52ea',
  point: '#0b8a5f',
  zone: '#0a72c7',
  gang: '#c2267d',
  pack: '#0e7f8c',
  player: '#18181b',
  draft: '#b86a00',
  danger: '#c81e1e',
};

export type Palette = typeof LIGHT;

const DARK: Palette = {
  sea: '#0a111c',
  shallows: '#0f1c2e',
  shore: '#35506f',
  land: '#1e2624',
  terrain: {
    town: '#292b34',
    works: '#22232b',
    hills: '#1f2725',
    green: '#1b2d25',
    sand: '#2e2b22',
  },
  border: 'rgb(190 200 230 / 0.12)',
  grid: 'rgb(190 200 230 / 0.06)',
  district: '#a0a5b4',
  halo: 'rgb(14 16 20 / 0.85)',
  ink: '#ededf0',
  paper: '#101013',
  npc: '#9d97ff',
  point: '#3fd49a',
  zone: '#5cb0ff',
  gang: '#f778ba',
  pack: '#4fdbe8',
  player: '#ffffff',
  draft: '#f2bb4b',
  danger: '#fa8585',
};

/** A canvas cannot use the style sheet's colours. */
export const PALETTES = { light: LIGHT, dark: DARK };
