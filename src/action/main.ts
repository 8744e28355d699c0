import { tuneEngine } from '../common/engine.js';
import { threadOptions } from '../read/threads.js';
import { run } from './run.js';
import { isTrial, keepHarmless } from './trial-run.js';

tuneEngine();
if (isTrial()) keepHarmless();
// A request that we have given up on, such as one to a silent cache service, must not keep the job alive.
void run(threadOptions(import.meta.url)).then(() => process.stdout.write('', () => process.exit()));
