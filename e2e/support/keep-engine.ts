import { privateEngine } from './engines';

const engine = await privateEngine({ lab: true });
console.log(`An engine with the lab runs at ${engine.env.DOCKER_HOST} until you press Ctrl+C. For tests to use it:`);
console.log(`export STOWAGE_TEST_SHARED=${engine.directory}`);
setInterval(() => undefined, 2 ** 30);
