import { tuneEngine } from '../parallel/engine.js';
import { threadOptions } from '../parallel/threads.js';
import { run } from './run.js';

tuneEngine();
void run(threadOptions(import.meta.url));
