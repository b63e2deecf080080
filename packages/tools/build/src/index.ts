export { buildMarketplace } from './marketplace.ts';
export { REPOSITORY } from './repository.ts';
export { type Tree, writeTree } from './tree.ts';
