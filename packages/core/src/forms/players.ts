import type { FormChoice } from './model';
import type { ListedPlayer } from './showing';

/** The choices of a `select-player`, by server id. */
export function playerChoices(players: ListedPlayer[]): FormChoice[] {
  return [...players]
    .sort((first, second) => first.source - second.source)
    .map(({ source, name, characterId }) => ({ label: `(${source}) ${name}`, value: characterId }));
}
