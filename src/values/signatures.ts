import { type Bytes, formatBytes } from './bytes';

/** Each pattern matches the hex digits of a file's start. The more specific of two comes first. */
const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^89504E47/, 'PNG image'],
  [/^FFD8FF/, 'JPEG image'],
  [/^474946383[79]61/, 'GIF image'],
  [/^(?:49492A00|4D4D002A)/, 'TIFF image'],
  [/^424D.{8}0{8}/, 'BMP image'],
  [/^52494646.{8}57415645/, 'WAV audio (RIFF)'],
  [/^52494646.{8}57454250/, 'WebP image (RIFF)'],
  [/^52494646.{8}41564920/, 'AVI video (RIFF)'],
  [/^52494646/, 'RIFF container'],
  [/^.{8}66747970/, 'MP4 or another ISO media file'],
  [/^4F676753/, 'Ogg stream'],
  [/^664C6143/, 'FLAC audio'],
  [/^494433/, 'MP3 audio with an ID3 tag'],
  [/^25504446/, 'PDF document'],
  [/^504B(?:0304|0506|0708)/, 'ZIP archive'],
  [/^1F8B/, 'gzip data'],
  [/^425A68/, 'bzip2 data'],
  [/^FD377A585A00/, 'xz data'],
  [/^28B52FFD/, 'Zstandard data'],
  [/^377ABCAF271C/, '7-Zip archive'],
  [/^526172211A07/, 'RAR archive'],
  [/^7F454C46/, 'ELF executable'],
  [/^4D5A/, 'DOS or Windows executable (MZ)'],
  [/^(?:FEEDFAC[EF]|C[EF]FAEDFE)/, 'Mach-O executable'],
  [/^CAFEBABE/, 'Java class or universal Mach-O file'],
  [/^0061736D/, 'WebAssembly module'],
  [/^D00DFEED/, 'device tree blob'],
  [/^27051956/, 'U-Boot image'],
  [/^5546320A/, 'UF2 firmware'],
  [/^(?:A1B2C3D4|D4C3B2A1)/, 'pcap capture'],
  [/^53514C69746520666F726D6174/, 'SQLite database'],
  [/^EFBBBF/, 'UTF-8 byte order mark'],
];

export function fileSignature(bytes: Bytes): string | undefined {
  const start = formatBytes(bytes.slice(0, 16), '');
  return SIGNATURES.find(([pattern]) => pattern.test(start))?.[1];
}
