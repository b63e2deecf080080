// How each system shows a notification and plays a sound. Text goes as arguments or variables, and never into code.
import type { Notice } from './notice.ts';

export interface Way {
  program: string;
  args: string[];
  env?: Record<string, string>;
}

const APPLESCRIPT = ['on run argv', 'display notification (item 2 of argv) with title (item 1 of argv)', 'end run'];
const BALLOON = [
  'Add-Type -AssemblyName System.Windows.Forms, System.Drawing',
  '$icon = New-Object System.Windows.Forms.NotifyIcon',
  '$icon.Icon = [System.Drawing.SystemIcons]::Information',
  '$icon.Visible = $true',
  "$icon.ShowBalloonTip(5000, $env:PAWL_TITLE, $env:PAWL_MESSAGE, 'Info')",
  'Start-Sleep 5',
  '$icon.Dispose()',
];
const FREEDESKTOP_SOUND = '/usr/share/sounds/freedesktop/stereo/complete.oga';

function powershell(code: string, env: Record<string, string> = {}): Way {
  // Under WSL, only the variables named in WSLENV reach a Windows program.
  return {
    program: 'powershell.exe',
    args: ['-NoProfile', '-NonInteractive', '-Command', code],
    env: { ...env, WSLENV: Object.keys(env).join(':') },
  };
}

/** The ways to try, in order. */
export function waysToShow({ title, message }: Pick<Notice, 'title' | 'message'>, platform: string): Way[] {
  if (platform === 'darwin')
    return [{ program: 'osascript', args: [...APPLESCRIPT.flatMap((line) => ['-e', line]), '--', title, message] }];
  const windows = powershell(BALLOON.join('; '), { PAWL_TITLE: title, PAWL_MESSAGE: message });
  // A notification's body is read as markup, and notify-send reads backslashes in it.
  const body = escapeMarkup(message).replaceAll('\\', '\\\\');
  return platform === 'win32'
    ? [windows]
    : [{ program: 'notify-send', args: ['--app-name=pawl', '--', title, body] }, windows];
}

export function waysToSound(file: string | undefined, platform: string): Way[] {
  if (platform === 'darwin') return [{ program: 'afplay', args: [file ?? '/System/Library/Sounds/Glass.aiff'] }];
  const windows = file
    ? powershell('(New-Object Media.SoundPlayer $env:PAWL_SOUND).PlaySync()', { PAWL_SOUND: file })
    : powershell('[Media.SystemSounds]::Asterisk.Play(); Start-Sleep 1');
  const players = ['paplay', 'pw-play'].map((program) => ({ program, args: [file ?? FREEDESKTOP_SOUND] }));
  const last = file
    ? { program: 'aplay', args: ['--quiet', file] }
    : { program: 'canberra-gtk-play', args: ['--id=complete'] };
  return platform === 'win32' ? [windows] : [...players, last, windows];
}

export function escapeMarkup(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}
