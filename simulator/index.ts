export type { UserSeed } from "./catalog/principals";
export { startSimulator, type Simulator, type SimulatorOptions } from "./start-simulator";
