/* Labels that Docker, Compose and Swarm set. */
export const SWARM_TASK_LABEL = 'com.docker.swarm.task.id';
export const SWARM_SERVICE_LABEL = 'com.docker.swarm.service.name';
export const STACK_LABEL = 'com.docker.stack.namespace';
export const PROJECT_LABEL = 'com.docker.compose.project';
export const SERVICE_LABEL = 'com.docker.compose.service';
export const VOLUME_LABEL = 'com.docker.compose.volume';
export const NETWORK_LABEL = 'com.docker.compose.network';
export const ANONYMOUS_LABEL = 'com.docker.volume.anonymous';

/** Stowage's own. It lands on a volume only if mounting it made the engine create it. */
export const ACCIDENT_LABEL = 'stowage.created-by-mount';
