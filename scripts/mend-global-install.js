// For `npm install --global git+…`, npm links its temporary clone into the global folder, unpacks the
// package through that link and then deletes the clone. An empty folder in the link's place mends that.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const { npm_config_global, npm_config_global_prefix, npm_package_name } = process.env;
const clone = realpathSync('.');
// npm prepares the clone twice, and still needs the link the first time.
const isLastPass = !process.env._PACOTE_NO_PREPARE_;

if (npm_config_global && isLastPass && basename(clone).startsWith('git-clone')) {
  const lib = process.platform === 'win32' ? '' : 'lib';
  const link = join(npm_config_global_prefix ?? '', lib, 'node_modules', npm_package_name ?? '');
  if (existsSync(link) && lstatSync(link).isSymbolicLink() && realpathSync(link) === clone) {
    unlinkSync(link);
    mkdirSync(link);
  }
}
