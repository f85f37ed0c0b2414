-- All resources share one set of event names and point ids, hence the prefix.
Events = {
  collect = '__NAME__:server:collect',
}

PointId = '__NAME__:supplies'
