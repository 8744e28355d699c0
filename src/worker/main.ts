import { parentPort, workerData } from 'node:worker_threads';
import { reasonOf } from '../common/failure.js';
import { takeBatch } from '../read/batch.js';
import { RULES } from '../rules/index.js';
import { Runner } from '../rules/runner.js';

const runner = new Runner(RULES);
try {
  for (let result = takeBatch(workerData, runner); result; result = takeBatch(workerData, runner))
    parentPort?.postMessage(result, [result.points.coordinates.buffer, result.points.positions.buffer]);
} catch (error) {
  parentPort?.postMessage(reasonOf(error));
}
