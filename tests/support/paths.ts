import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { join } from 'node:path';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const SHARED = process.env.DNA_SHARED ?? join(ROOT, '..', 'shared');

/** Other people's files are not part of this repository. Tests that need them skip without them. */
export const hasShared = existsSync(join(SHARED, 'real'));

export const sharedPath = (path: string) => join(SHARED, path);
export const fixturePath = (name: string) => join(ROOT, 'tests', 'fixtures', name);

/** Set by `.ci/run`, which insists on Firefox and WebKit and also runs the slowest tests. */
export const isFullCheck = Boolean(process.env.FULL_CHECK);
