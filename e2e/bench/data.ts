import { createVolume, inVolume, type Engine } from '../support';

const FILL = `
import os, random, sys
count, per_folder, with_text = int(sys.argv[2]), int(sys.argv[3]), sys.argv[4] == "text"
rng = random.Random(1)
words = ["".join(rng.choices("abcdefghilmnoprstu", k=rng.randint(2, 9))) for _ in range(5000)]
lines = [" ".join(rng.choices(words, k=10)) + "\\n" for _ in range(5000)]
for index in range(count):
    folder = sys.argv[1] if per_folder >= count else f"{sys.argv[1]}/d{index // per_folder}"
    if index % per_folder == 0:
        os.makedirs(folder, exist_ok=True)
    with open(f"{folder}/file-{index}.txt", "w") as file:
        if with_text:
            file.writelines(rng.choices(lines, k=rng.randint(2, 30)) + ["NEEDLE\\n"] * (index % 5000 == 0))
`;

export const NEEDLE_EVERY = 5000;

/** A volume of small files: empty, or about 1 kB of seeded text each, with the word NEEDLE in a few. */
export async function volumeOfFiles(
  engine: Engine,
  count: number,
  { perFolder = count, text = false } = {},
): Promise<string> {
  const volume = await createVolume(engine);
  const args = [await engine.volumePath(volume), String(count), String(perFolder), text ? 'text' : 'empty'];
  await engine.sh('python3 - "$@"; sync', args, { input: FILL });
  return volume;
}

const textVolumes = new Map<number, Promise<string>>();

/** Made once, because several scenarios read it. */
export function volumeOfText(engine: Engine, count: number): Promise<string> {
  const volume = textVolumes.get(count) ?? volumeOfFiles(engine, count, { perFolder: 100, text: true });
  textVolumes.set(count, volume);
  return volume;
}

/** About 400 MB of this project's own packages: native binaries, WebAssembly, JavaScript and source maps. */
export async function volumeOfRealFiles(engine: Engine, packages: string): Promise<string> {
  const volume = await createVolume(engine);
  const pick = `find . -type f -size +16k -printf '%s %p\\n' | sort -k2 | awk '(sum + $1) <= 400e6 { sum += $1; sub(/^[0-9]+ /, ""); print }'`;
  await inVolume(engine, volume, `(cd '${packages}' && ${pick} | tar -c -T -) | tar -x; sync`);
  return volume;
}
