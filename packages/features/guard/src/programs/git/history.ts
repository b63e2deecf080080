// Git commands that delete or move refs, or remove the means of getting lost commits back.
import type { BranchChoice } from '../../effects.ts';
import { emit, hazard, texts } from '../../shell/call.ts';
import { fillHoles, hasHole } from '../../shell/unknown.ts';
import { wildcard } from '../../shell/wildcard.ts';
import { type Options, parseOptions } from '../options.ts';
import { type GitCall, type GitCommands, headOf } from './invocation.ts';

export const history: GitCommands = {
  branch(call) {
    const options = parseOptions(call.args, { valued: 'u format sort' });
    const { root } = call;
    const names = texts(options.operands);
    const isForced = options.has('f', 'force');
    if (options.has('show-current')) return headOf(call);
    if (options.has('D', 'd', 'delete')) {
      // Without force, git refuses to delete a branch that is not merged.
      if (options.has('r', 'remotes') || !(isForced || options.has('D'))) return undefined;
      for (const name of names) emit(call, { kind: 'drop-ref', root, ref: branchesOf(call, name) });
    } else if (options.has('M', 'C', 'm', 'c')) {
      const [to, from = headOf(call)] = names.toReversed();
      if (to && to !== from && (isForced || options.has('M', 'C')))
        emit(call, { kind: 'drop-ref', root, ref: `refs/heads/${to}`, to: from });
    } else if (names[0] === undefined || options.has('l', 'list', 'merged', 'no-merged', 'contains', 'a', 'r')) {
      return listBranches(call, options);
    } else if (isForced) emit(call, { kind: 'drop-ref', root, ref: `refs/heads/${names[0]}`, to: names[1] ?? 'HEAD' });
    else emit(call, { kind: 'keep-commits', root, revision: names[1] ?? 'HEAD' });
    return undefined;
  },
  'for-each-ref': (call) => listBranches(call, parseOptions(call.args)),
  tag(call) {
    const options = parseOptions(call.args, { valued: 'm F u' });
    const [name, revision = 'HEAD'] = texts(options.operands);
    if (name && !options.has('d', 'delete', 'l', 'list'))
      emit(call, { kind: 'keep-commits', root: call.root, revision });
  },
  'update-ref': (call) => {
    const options = parseOptions(call.args, { valued: 'm' });
    const [name, to] = texts(options.operands);
    const ref = name === 'HEAD' && headOf(call) ? `refs/heads/${headOf(call)}` : name;
    if (ref === 'refs/stash') emit(call, { kind: 'drop-stash', root: call.root, index: 'all' });
    else if (ref) emit(call, { kind: 'drop-ref', root: call.root, ref, to: options.has('d') ? undefined : to });
  },
  reflog(call) {
    const options = parseOptions(call.args);
    const verb = options.operands[0]?.text;
    // A plain `expire` only does what git does by itself from time to time.
    const isEarly =
      verb === 'expire' && options.values('expire', 'expire-unreachable').some(({ text }) => text !== 'never');
    if (isEarly || verb === 'delete' || verb === 'drop') dropReflog(call, options);
  },
  gc(call) {
    const options = parseOptions(call.args);
    if (/^(now|all)$/.test(options.value('prune') ?? '')) dropReflog(call, options);
  },
  prune: (call) => dropReflog(call, parseOptions(call.args)),
  'filter-branch filter-repo': (call) => {
    if (!texts(call.args).includes('--analyze')) dropReflog(call, parseOptions(call.args));
  },
  config(call) {
    const [key = '', value] = texts(parseOptions(call.args, { valued: 'f file' }).operands).filter(
      (text, index) => index > 0 || text !== 'set',
    );
    if (value === undefined) return;
    if (key.startsWith('alias.')) call.shell.analysis.aliases.set(key.slice('alias.'.length), value);
    // Pointing git at a project's own hooks is how they are installed. Pointing it at nothing turns them off.
    if (key.toLowerCase() === 'core.hookspath' && /^$|^\/(dev\/null|tmp|nonexistent)|no-?hooks|empty/.test(value))
      hazard(call, 'git.skip-hooks');
  },
};

function dropReflog(call: GitCall, options: Options): void {
  if (!options.has('n', 'dry-run')) emit(call, { kind: 'drop-reflog', root: call.root });
}

function branchesOf({ shell }: GitCall, name: string): string | BranchChoice {
  if (!hasHole(name)) return `refs/heads/${name}`;
  return shell.analysis.unknowns.only(name)?.branches ?? { select: wildcard(fillHoles(name, '*')) };
}

function listBranches({ shell }: GitCall, options: Options): string {
  const patterns = options.has('l', 'list') ? texts(options.operands).map(wildcard) : [];
  const select = (name: string): boolean => patterns.length === 0 || patterns.some((matches) => matches(name));
  return `${shell.analysis.unknowns.hole({ branches: { select, onlyMerged: options.has('merged') } })}\n`;
}
