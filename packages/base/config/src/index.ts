export { type Config, type Layer, mergeLayers, type Scope, section } from './layers.ts';
export { type ConfigSource, loadConfig } from './load.ts';
export { closest } from './mistakes.ts';
export { claudeFolder, configFile, dataFolder, type Environment, homeFolder, projectFolder } from './places.ts';
export { describeProblem, type Problem } from './problem.ts';
export { expandVariables } from './variables.ts';
