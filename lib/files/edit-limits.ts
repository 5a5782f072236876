/** In one request. */
export const MAX_PATHS = 1000;
/** One more means "leave it as it is" to the kernel. */
export const MAX_ID = 2 ** 32 - 2;
export const MAX_EDIT_BYTES = 5_000_000;
/** Files and folders in one drop. */
export const MAX_UPLOAD_ITEMS = 50_000;
export const OCTAL_MODE = /^[0-7]{3,4}$/;
