export const HELPER_LABEL = 'stowage.helper';
export const HELPER_REPOSITORY = 'stowage-helper';
export const HELPER_IMAGE_LABEL = 'stowage.helper-image';
/** Lands on a volume only if mounting it made the engine create it. */
export const ACCIDENT_LABEL = 'stowage.created-by-mount';

export const PROJECT_LABEL = 'com.docker.compose.project';
export const SERVICE_LABEL = 'com.docker.compose.service';
export const ANONYMOUS_LABEL = 'com.docker.volume.anonymous';
