import { SpawnsPage } from '../../../features/spawning/spawns-page';

export const metadata = { title: 'Spawns' };

export default function Route() {
  return <SpawnsPage />;
}
