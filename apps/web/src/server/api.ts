// The one server module that pages may import, and only for its types.
export type { Stage } from './content/relatives';
export type { ErrorDetails, NewerVersion } from './errors';
export type { Geometry } from './map/placements';
export type { AppRouter } from './routers';
