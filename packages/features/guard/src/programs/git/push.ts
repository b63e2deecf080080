import { emit, texts } from '../../shell/call.ts';
import { hasHole } from '../../shell/unknown.ts';
import { parseOptions } from '../options.ts';
import { type GitCommands, headOf } from './invocation.ts';

export const pushing: GitCommands = {
  push(call) {
    const options = parseOptions(call.args, { valued: 'o repo push-option receive-pack exec' });
    if (options.has('n', 'dry-run')) return;
    const { root } = call;
    const [remote = 'origin', ...given] = texts(options.operands);
    const isForced = options.has('f', 'force-with-lease', 'mirror');
    const isAll = options.has('mirror', 'all', 'branches');
    const refspecs = isAll ? ['*'] : given.length > 0 || options.has('tags') ? given : ['HEAD'];
    for (const refspec of refspecs) {
      const [source = '', destination = source] = refspec.replace(/^\+/, '').split(':');
      const name = /^(HEAD|@)$/.test(destination) ? headOf(call) : destination.replace(/^(refs\/)?heads\//, '');
      if (name?.startsWith('refs/tags/')) continue;
      const deletes = options.has('d', 'delete') || (source === '' && destination !== '');
      const branch = name === '' ? '*' : name !== undefined && hasHole(name) ? undefined : name;
      emit(call, { kind: 'push', branch, force: isForced || deletes || refspec[0] === '+' || options.has('prune') });
      if (!deletes) emit(call, { kind: 'keep-commits', root, revision: source });
      else if (branch) emit(call, { kind: 'drop-ref', root, ref: `refs/remotes/${remote}/${branch}` });
    }
  },
};
