import { LOADSCREEN_RESOURCE } from '@hotdrop/core/loading-screen';

/** The owner's own, of those that run. */
export function otherLoadingScreens(): string[] {
  return Array.from({ length: GetNumResources() }, (_, at) => GetResourceByFindIndex(at)).filter(
    (name) =>
      name &&
      name !== LOADSCREEN_RESOURCE &&
      name !== GetCurrentResourceName() &&
      GetResourceState(name) === 'started' &&
      GetNumResourceMetadata(name, 'loadscreen') > 0,
  );
}
