export const MASK = '********';

const SECRET_WORD = String.raw`(?:pass|pwd|secret|token|credential|auth\.|basicauth|(?:api|access|private|account)[-_.]?key)`;
const SECRET_NAME = new RegExp(`${SECRET_WORD}|(?:^|[-_.])key$`, 'i');
// CIFS writes a comma inside a password as two.
const SECRET_OPTION = new RegExp(
  String.raw`((?:^|[,;&?\s])[\w.-]{0,64}?${SECRET_WORD}[\w.-]{0,64}=)(?:,,|[^,])*`,
  'gi',
);
const URL_PASSWORD = /(:\/\/[^:/@\s]{0,256}:)\S{1,1024}@/g;
// CIFS also takes `user=name%password`.
const USER_WITH_PASSWORD = /((?:^|,)user(?:name)?=[^,%]*%)(?:,,|[^,])*/gi;

export function maskValue(name: string, value: string): string {
  if (value !== '' && SECRET_NAME.test(name)) return MASK;
  return maskText(value);
}

/** Hides passwords inside mount options, URLs and messages that quote them. */
export const maskText = (text: string): string =>
  text.replace(URL_PASSWORD, `$1${MASK}@`).replace(SECRET_OPTION, `$1${MASK}`).replace(USER_WITH_PASSWORD, `$1${MASK}`);

export const maskRecord = (record: Record<string, string> | null | undefined): Record<string, string> =>
  Object.fromEntries(Object.entries(record ?? {}).map(([name, value]) => [name, maskValue(name, value)]));
