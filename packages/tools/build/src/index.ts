export { buildMarketplace, REPOSITORY } from './marketplace.ts';
export { type Tree, writeTree } from './tree.ts';
