import { build } from './prepare.mjs';
import { runNode } from './run.mjs';

await build();
runNode(['apps/web/dist/develop.mjs']);
