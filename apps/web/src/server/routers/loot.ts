import { router } from '../trpc/procedures';

export const lootRouter = router({});
