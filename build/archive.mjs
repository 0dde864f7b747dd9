// Archives of one executable. Written here because no system tool makes both formats, with file modes, everywhere.
import { deflateRawSync, gzipSync } from 'node:zlib';

const TAR_BLOCK = 512;

export function tarGz(name, content, modified) {
  const octal = (value, digits) => `${value.toString(8).padStart(digits, '0')}\0`;
  const header = Buffer.alloc(TAR_BLOCK);
  header.write(name);
  const seconds = Math.floor(modified.getTime() / 1000);
  const [mode, owner, blankChecksum, regularFile] = [octal(0o755, 7), octal(0, 7), ' '.repeat(8), '0'];
  const fields = [mode, owner, owner, octal(content.length, 11), octal(seconds, 11), blankChecksum, regularFile];
  header.write(fields.join(''), 100);
  header.write('ustar\x0000', 257);
  const checksum = header.reduce((sum, byte) => sum + byte);
  header.write(octal(checksum, 6), 148);
  const padding = (TAR_BLOCK - (content.length % TAR_BLOCK)) % TAR_BLOCK;
  return gzipSync(Buffer.concat([header, content, Buffer.alloc(padding + 2 * TAR_BLOCK)]));
}

/** Little-endian numbers, each given as [bytes, value]. */
function numbers(...fields) {
  return Buffer.concat(
    fields.map(([bytes, value]) => {
      const buffer = Buffer.alloc(bytes);
      buffer.writeUIntLE(value, 0, bytes);
      return buffer;
    }),
  );
}

function dosTime(date) {
  const day = ((date.getFullYear() - 1980) << 9) | ((date.getMonth() + 1) << 5) | date.getDate();
  return day * 0x10000 + ((date.getHours() << 11) | (date.getMinutes() << 5) | (date.getSeconds() >> 1));
}

export function zip(name, content, modified) {
  const deflated = deflateRawSync(content);
  // zlib.crc32 needs Node 20.15; every gzip stream ends in the same CRC and the length.
  const crc = gzipSync(content, { level: 0 }).subarray(-8).readUInt32LE();
  const fileName = Buffer.from(name);
  const [version, noFlags, methodDeflate] = [
    [2, 20],
    [2, 0],
    [2, 8],
  ];
  const sizes = [
    [4, deflated.length],
    [4, content.length],
    [2, fileName.length],
    [2, 0],
  ];
  const entry = numbers(version, noFlags, methodDeflate, [4, dosTime(modified)], [4, crc], ...sizes);
  const file = Buffer.concat([Buffer.from('PK\x03\x04'), entry, fileName, deflated]);
  const directory = Buffer.concat([Buffer.from('PK\x01\x02'), numbers(version), entry, Buffer.alloc(14), fileName]);
  const end = numbers([4, 0], [2, 1], [2, 1], [4, directory.length], [4, file.length], [2, 0]);
  return Buffer.concat([file, directory, Buffer.from('PK\x05\x06'), end]);
}
