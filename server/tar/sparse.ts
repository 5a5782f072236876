import { numberAt, wholeNumber, type PaxRecords } from './header';
import { BLOCK, damaged, storedSize, type Extent, type Member } from './member';

const MAX_MAP_NUMBERS = 4_000_000;

type NextBlock = () => Promise<Buffer>;

const badMap = (): Error => damaged('the map of a sparse file does not fit its data');

async function gnuMap(header: Buffer, nextBlock: NextBlock): Promise<number[]> {
  const numbers: number[] = [];
  let [block, start, end] = [header, 386, 482];
  for (;;) {
    for (let at = start; at < end && block[at] !== 0; at += 24)
      numbers.push(numberAt(block, at, 12), numberAt(block, at + 12, 12));
    if (block[end] === 0) return numbers;
    if (numbers.length > MAX_MAP_NUMBERS) throw badMap();
    [block, start, end] = [await nextBlock(), 0, 504];
  }
}

/** Format 1.0 puts a count, and then that many pairs, on lines in front of the data. */
async function leadingMap(nextBlock: NextBlock): Promise<number[]> {
  const numbers: number[] = [];
  let wanted = 1;
  let unfinished = '';
  while (numbers.length < wanted) {
    const lines = (unfinished + (await nextBlock()).toString('latin1')).split('\n');
    unfinished = lines.pop() ?? '';
    for (const line of lines) {
      if (numbers.length < wanted) numbers.push(wholeNumber(line));
      wanted = 1 + 2 * (numbers[0] ?? 0);
    }
    if (lines.length === 0 || wanted > MAX_MAP_NUMBERS) throw badMap();
  }
  return numbers.slice(1);
}

function toExtents(numbers: number[], size: number): Extent[] {
  const extents: Extent[] = [];
  let end = 0;
  let stored = 0;
  for (let at = 0; at < numbers.length; at += 2) {
    const [offset, length] = [wholeNumber(numbers[at]), wholeNumber(numbers[at + 1])];
    if (length === 0) continue;
    // Tars disagree on where the next extent starts after one that ends inside a block.
    if (offset < end || offset + length > size || stored % BLOCK !== 0) throw badMap();
    extents.push([offset, length]);
    end = offset + length;
    stored += length;
  }
  return extents;
}

/** Understands GNU's old format and the three pax ones. Any other member comes back as it is. */
export async function withSparseMap(
  member: Member,
  header: Buffer,
  records: PaxRecords,
  nextBlock: NextBlock,
): Promise<Member> {
  const isGnu = header[156] === 'S'.charCodeAt(0);
  const sparse = records.filter(([keyword]) => keyword.startsWith('GNU.sparse.'));
  if (member.type !== 'file' || (!isGnu && sparse.length === 0)) return member;
  const pax = new Map(sparse);
  const size = wholeNumber(
    isGnu ? numberAt(header, 483, 12) : (pax.get('GNU.sparse.realsize') ?? pax.get('GNU.sparse.size')),
  );
  let stored = member.size;
  let numbers: number[];
  if (isGnu) numbers = await gnuMap(header, nextBlock);
  else if (pax.get('GNU.sparse.major') === '1') numbers = await leadingMap(() => ((stored -= BLOCK), nextBlock()));
  else {
    const listed = sparse.filter(([keyword]) => /\.(offset|numbytes)$/.test(keyword)).map(([, value]) => value);
    numbers = (pax.get('GNU.sparse.map')?.split(',') ?? listed).map((text) => wholeNumber(text));
  }
  const mapped = { ...member, size, extents: toExtents(numbers, size) };
  if (storedSize(mapped) !== stored) throw badMap();
  return mapped;
}
