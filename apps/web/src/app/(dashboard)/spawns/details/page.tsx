import { SpawnPage } from '../../../../features/spawning/spawn-page';

export const metadata = { title: 'Spawn' };

export default function Route() {
  return <SpawnPage />;
}
