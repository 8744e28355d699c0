import { parentPort } from 'node:worker_threads';
import { takeBatch, type Workload } from '../check/batch.js';
import type { WorkerMessage } from '../check/threads.js';
import { reasonOf } from '../failure.js';
import { RULES } from '../rules/index.js';

const send = (message: WorkerMessage, transfer: ArrayBuffer[] = []) => parentPort?.postMessage(message, transfer);

parentPort?.once('message', (workload: Workload) => {
  try {
    for (let result = takeBatch(workload, RULES); result; result = takeBatch(workload, RULES)) {
      const { lat, lon, line, labelStart } = result.pool;
      send({ result }, [lat.buffer, lon.buffer, line.buffer, labelStart.buffer]);
    }
  } catch (error) {
    send({ failure: reasonOf(error) });
  }
});
