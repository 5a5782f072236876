export const HELPER_LABEL = 'stowage.helper';
export const HELPER_REPOSITORY = 'stowage-helper';
export const HELPER_IMAGE_LABEL = 'stowage.helper-image';
