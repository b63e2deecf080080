export { type Act, lastActivity, noteCall } from './note.ts';
export { isWatched, readActivity, type Spell, spellsAt, spellsOf } from './spells.ts';
