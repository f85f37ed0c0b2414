// All resources share one set of event names and point ids, hence the prefix.
export const EVENTS = {
  collect: '__NAME__:server:collect',
};

export const POINT_ID = '__NAME__:supplies';
