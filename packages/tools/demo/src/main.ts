import { fileURLToPath } from 'node:url';
import { playStory } from './story.ts';

await playStory(fileURLToPath(new URL('../../../..', import.meta.url)), console.log);
