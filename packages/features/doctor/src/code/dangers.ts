// Findings that read the same in every language.
import { type Finding, finding, type Place } from '../finding.ts';

/** A repair that is known by what to replace in a finding's place. It is made only if that is there exactly once. */
export type Rewritten = Finding & { rewrite?: [RegExp, string] };

export function networkFinding(place: Place): Finding {
  return finding(
    'security.network',
    place,
    'This hook calls the network, and could send out whatever the session holds.',
    'Check where it goes and what it sends. If that is meant, silence this rule for the file.',
  );
}

export function downloadFinding(place: Place): Finding {
  return finding(
    'security.download',
    place,
    'This runs whatever the server sends, with your rights, each time the hook fires.',
    'Keep a reviewed copy of the script, and run that.',
  );
}

export function injectionFinding(place: Place, fix: string): Finding {
  return finding(
    'security.injection',
    place,
    'Text from the event reaches a shell unquoted. A crafted command or file name can change what is run.',
    fix,
  );
}

/** The client hands over the event on a socket, which Linux cannot open by name. */
export function stdinFinding(place: Place, replacement: string, pattern: RegExp): Rewritten {
  const message =
    "On Linux, a hook's stdin cannot be opened as /dev/stdin. This fails, and the hook never sees the event.";
  return {
    ...finding('input.stdin', place, message, 'Read stdin itself: with plain "cat", sys.stdin or descriptor 0.', {
      isDoubtful: process.platform !== 'linux',
    }),
    rewrite: [pattern, replacement],
  };
}
