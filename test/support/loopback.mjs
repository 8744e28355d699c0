// Runs a command in a network namespace that has only loopback, on which a port leads to a socket file.
import { execFileSync, spawn } from 'node:child_process';
import { connect, createServer } from 'node:net';
import { pipeline } from 'node:stream';

const [socketFile, port, command, ...args] = process.argv.slice(2);
execFileSync('ip', ['link', 'set', 'lo', 'up']);
createServer((inside) => pipeline(inside, connect(socketFile), inside, () => {})).listen(port, '127.0.0.1', () =>
  spawn(command, args, { stdio: 'inherit' }).on('exit', (status) => process.exit(status ?? 1)),
);
