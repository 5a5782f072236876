import { startLab } from '../fixtures/lab';
import { onCleanup } from './cleanup';
import { Engine } from './engine/engine';
import { startEngine, type EngineOptions } from './engine/start-engine';

export interface PrivateEngineOptions extends EngineOptions {
  /** Also starts the lab on it. */
  lab?: boolean;
}

/** The run's engine, with the lab. Other test files use it too: add uniquely named objects, and change nothing else. */
export function sharedEngine(): Engine {
  const directory = process.env.STOWAGE_TEST_SHARED;
  if (!directory) throw new Error('There is no shared engine: only integration and browser tests have one.');
  return new Engine(directory);
}

/** An engine for a test that prunes, kills or counts. It goes when the test file ends. */
export async function privateEngine({ lab, ...options }: PrivateEngineOptions = {}): Promise<Engine> {
  const engine = await startEngine(options);
  onCleanup(() => engine.destroy());
  if (lab) await startLab(engine);
  return engine;
}
