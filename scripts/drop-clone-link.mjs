// For a global install from git, npm links the package's place to its temporary clone, unpacks the package through that
// link, and deletes the clone. Turning that one link back into a folder lets the package stay.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const { npm_config_global_prefix: prefix = '', npm_package_name: name = '' } = process.env;
const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
const clone = realpathSync('.');
if (
  basename(clone).startsWith('git-clone') &&
  existsSync(place) &&
  lstatSync(place).isSymbolicLink() &&
  realpathSync(place) === clone
) {
  unlinkSync(place);
  mkdirSync(place);
}
