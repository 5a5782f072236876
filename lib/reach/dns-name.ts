export const fitsDns = (name: string): boolean =>
  name.length <= 253 && name.split('.').every((label) => label.length > 0 && label.length <= 63);

/** `a.b.c` is tried whole, then as `a.b` on network `c`, then as `a` on network `b.c`. */
export function readingsOf(name: string): { base: string; suffix: string }[] {
  const labels = name.split('.');
  return labels.map((_, cut) => ({
    base: labels.slice(0, labels.length - cut).join('.'),
    suffix: labels.slice(labels.length - cut).join('.'),
  }));
}
