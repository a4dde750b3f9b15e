// Installs the packages, unless those of the lockfile are there already.
import { existsSync, readFileSync } from 'node:fs';
import { run } from './shell.js';

// These undo what an `npm install --global` or `--omit=dev` around this script hands down.
const FLAGS = '--include=dev --global=false --location=project --prefix=. --dry-run=false';

/** @param {string} path */
const readJson = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {});

const complete = Object.entries(readJson('package-lock.json').packages).every(
  ([path, { version, optional }]) =>
    path === '' || optional || readJson(`${path}/package.json`).version === version,
);
if (!complete) {
  console.error('Installing packages…');
  run(`npm ci ${FLAGS} --ignore-scripts --no-audit --no-fund`);
}
