// Loaded into a measured process. It does nothing until the benchmark signals.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

process.on('SIGUSR2', () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  collect();
  // Buffers are freed a collection later than the objects that held them.
  collect();
  console.error(JSON.stringify(process.memoryUsage()));
});
