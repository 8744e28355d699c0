import { parentPort } from 'node:worker_threads';
import { takeBatch, type Workload } from '../check/batch.js';
import { Runner } from '../check/runner.js';
import type { WorkerMessage } from '../check/threads.js';
import { reasonOf } from '../failure.js';
import { RULES } from '../rules/index.js';

const send = (message: WorkerMessage) => parentPort?.postMessage(message);

parentPort?.once('message', (workload: Workload) => {
  const runner = new Runner(RULES);
  try {
    for (let result = takeBatch(workload, runner); result; result = takeBatch(workload, runner))
      send({ result: { ...result, findings: JSON.stringify(result.findings) } });
  } catch (error) {
    send({ failure: reasonOf(error) });
  }
});
