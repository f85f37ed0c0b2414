import { build } from './prepare.mjs';
import { runTool } from './run.mjs';

await build(() => {
  runTool('@biomejs/biome', ['check', '--error-on-warnings', '.']);
  runTool('typescript', ['-p', 'scripts']);
  runTool('turbo', ['run', 'typecheck', '--output-logs=errors-only']);
});
runTool('vitest', ['run']);
const selection = process.argv.includes('--all') ? [] : ['--grep-invert', '@detail'];
runTool('@playwright/test', ['test', '--config', 'e2e', ...selection]);
