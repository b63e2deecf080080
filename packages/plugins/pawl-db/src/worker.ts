import { runWorker } from '@pawl/db/worker';

void runWorker();
