import { hazard, type Program, type Programs, texts, writeFile } from '../shell/call.ts';

export const disks: Programs = {
  'mkfs mke2fs mkswap mkdosfs mkntfs newfs blkdiscard': formats(/^-(n|-dry-run|-help|V)$/),
  wipefs: formats(/^-(n|-no-act)$/, /^-(\w*a\w*|-all|o|-offset)$/),
  'fdisk sfdisk gdisk cfdisk': formats(/^-(l|d|s|J|-list|-dump|-json)$/),
  sgdisk: formats(/^-(P|-pretend)$/, /^-([Zzodn]|-zap|-clear|-delete|-new)/),
  parted: formats(/^-(l|-list)$/, /^(mklabel|mktable|mkpart|rm|resizepart)\b/),
  cryptsetup: formats(/^--help$/, /^(luksFormat|luksErase|erase)$/),
  'nvme badblocks hdparm mdadm': formats(
    /^--help$/,
    /^(format|sanitize|-\w*w\w*|--security-erase.*|--zero-superblock)$/,
  ),
  diskutil(call) {
    if (/^(erase|zero|random|secureErase|partition|reformat|apfs (delete|erase))/i.test(texts(call.args).join(' '))) {
      hazard(call, 'system.disk', call.args.at(-1)?.text);
    }
  },
};

/** A program that overwrites the device or image that it is given, unless one argument says no or none says yes. */
function formats(unless: RegExp, when = /./): Program {
  return (call) => {
    const args = texts(call.args);
    if (args.some((text) => unless.test(text)) || !args.some((text) => when.test(text))) return;
    const device = call.args.find(({ text }) => text.startsWith('/dev/')) ?? call.args.at(-1);
    if (device) writeFile(call, device, '');
  };
}
