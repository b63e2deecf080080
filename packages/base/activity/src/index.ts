export { type Act, lastActivity, noteCall, sessionFile } from './note.ts';
export { isWatched, readActivity, type Spell, spellsAt, spellsOf } from './spells.ts';
