import { tuneEngine } from '../check/engine.js';
import { threadOptions } from '../check/options.js';
import { run } from './run.js';

tuneEngine();
void run(threadOptions(import.meta.url));
