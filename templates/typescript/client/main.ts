import { config } from '../config/config';
import { translate } from '../shared/locale';
import { EVENTS, POINT_ID } from '../shared/names';
import { hotdrop } from './hotdrop';

// Hotdrop draws the marker and the prompt, and removes them when this resource stops.
hotdrop.CreateWorldPoint(POINT_ID, { label: translate('point'), location: config.location });

on('hotdrop:pointUsed', (point: { id: string }) => {
  // The client only asks. Whether, what and how many are for the server to decide.
  if (point.id === POINT_ID) emitNet(EVENTS.collect);
});
