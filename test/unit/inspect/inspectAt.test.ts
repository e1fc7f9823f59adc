import { language } from '../../support/expect';

const r = String.raw;
const [c, python, text] = ['c', 'py', 'txt'].map((extension) => language(extension));

describe('the report on an integer', () => {
  c.shows(
    'x = 0xC049‸0FDB;',
    'unsigned int · 32 bits',
    '3226013659 · signed -1068953637',
    'C0 49 0F DB big-endian · DB 0F 49 C0 little-endian',
    'float32 -3.1415927',
  );
  c.shows('x = -5‸0;', 'unsigned 4294967246', '0xFFFFFFCE', '0xCE 8-bit');
  c.shows('x = 07‸55;', 'dec 493', 'leading zero makes this octal');
  c.shows('x = 1‸47;', 'Windows-1252 “ U+201C');
  c.shows('x = 92623‸3393;', '"7531" big-endian · "1357" little-endian');
  c.shows('x = 0xFFFF‸FF89;', 'byte 0x89 (-119) sign-extended');
  c.shows('x = 0x7F80‸0001;', 'signalling NaN, payload 0x1');
  c.shows('uint8_t x = 3‸00;', 'does not fit uint8_t: the variable gets 44');
  c.hides('x = 0x0000‸0010;', /float/);
  c.hides('x = 0xFFFF‸FFFF;', /NaN|sign-extended/);
  language('js').shows('x = 900719925474‸0993', 'rounds to 9007199254740992');
  python.shows(`x = 0x‸${'F'.repeat(4097)}`, '16,384 bits');
  python.shows(`x = ‸${'9'.repeat(100_000)}`, '16,384 bits');
  language('c', undefined, { codePage: 'CP437' }).shows('x = 0x‸B0;', 'LIGHT SHADE');
  const everything = language('c', undefined, { everything: true });
  everything.shows('x = 04‸755;', 'rwsr-xr-x');
  everything.shows('x = 1700‸000000;', '2023-11-14T22:13:20Z');
  everything.shows('x = 0x‸C000;', '48 KiB', 'Q15 -0.5');
});

describe('the report on a float', () => {
  c.shows(
    'x = 0.‸1f;',
    '0 01111011 10011001100110011001101',
    '+ 2^-4 (123 - 127) × 1.60000002384185791015625',
    '0x3DCCCCCD · 0x1.99999ap-4',
    'stored 0.100000001490116119384765625',
    '+1.49e-9 · spacing 7.45e-9',
    'previous 0.099999994 · next 0.10000001',
    'float64 0x3FB999999999999A · float16 0x2E66 · bfloat16 0x3DCD',
  );
  c.shows('x = 1e‸39f;', 'overflows float32');
  c.shows('x = 1e-‸99999999999;', 'underflows float64');
  c.shows('x = 5e-3‸24;', 'subnormal');
  c.shows(`x = 0.‸${'1'.repeat(20_001)};`, '20,000 digits');
  language('cs').hides('x = 0.‸1m;', /0x3FB9/);
  language('c', undefined, { everything: true }).shows('x = 50‸0.0;', 'e4m3fn 0x7F NaN, not saturating');
});

describe('the report on text', () => {
  c.shows(
    r`c = '\2‸11';`,
    'octal escape',
    '137 · 0x89',
    'PER MILLE SIGN',
    'signed char this is -119, and it widens to 0xFFFFFF89',
  );
  c.shows("c = 'a‸b';", '24930');
  c.shows('s = "‸“”";', 'U+201C', '2 characters · 6 bytes · sizeof 7', 'E2 80 9C E2 80 9D');
  c.shows(r`s = "123\0‸123";`, 'LINE FEED', 'not \\0 and then “12”');
  c.shows(r`s = "a\‸0b";`, 'NUL at index 1');
  c.shows(r`s = "\xC3\x‸A9";`, 'U+00E9');
  c.hides(r`s = "\0‸33[0m";`, /takes up to/);
  language('rb').shows('c = ?‸a', 'code 97');
  language('java').shows("c = '‸💛';", '2 16-bit units');
  language('js').shows(r`s = "\ud83d\ud‸c9b"`, 'U+1F49B YELLOW HEART', '2 UTF-16 units');
  python.shows('s = "‸e\u0301"', 'LATIN SMALL LETTER E', 'COMBINING ACUTE ACCENT');
  python.shows('s = b"RI‸FF"', 'uint32 1380533830');
  python.hides('s = f"‸é{x}"', /length/);
  c.shows(`s = "‸é${'a'.repeat(70_000)}";`, '64 KiB');
  c.shows(`s = "${'a'.repeat(9000)}‸é";`, 'sizeof 9003');
  c.noHover('s = "hel‸lo";', 's = "1‸0";', '// 1‸0', 'int b‸1;', 'x = 0x‸;');
});

describe('the report on bytes', () => {
  c.shows("char h[] = { /* a */ (char) 0x89, 0x‸50, // b\n 'N', 71, };", '89 50 4E 47', 'PNG');
  c.shows(`char h[] = {${'0x41, '.repeat(3000)}0x‸42, ${'0x43, '.repeat(3000)}};`, '6001 bytes');
  c.shows(`char h[] = {0x‸7F, 0x45, 0x4C, 0x46, ${'0x00, '.repeat(70_000)}};`, 'ELF', '64 KiB');
  c.hides('int t[] = {0x52, 0x4‸9};', /whole array/);
  c.hides('uint32_t bytes[] = {0x52, 0x4‸9};', /whole array/);
  language('java').hides("char[] name = {'‸a', 'b'};", /whole array/);
  language('js').shows('new Uint8Array([8‸2, 73])', '52 49');
  language('go').shows('b := []byte{8‸2, 73}', '52 49');
  python.shows('bytes([8‸2, 73])', '52 49');
  c.shows('unsigned char a[] = {8‸2, 73};', '52 49');
  c.noHover('«add»(x);', 'int «b1»;');
  text.noHover('«192.168.100.200»');
  c.hides('f(0x52, 0x4‸9);', /whole array/);
  python.hides('a = [1, ‸2, 3]', /whole array/);
  language('kt').shows('byteArrayOf(0x‸52, 0x89.toByte())', '52 89');
  language('nasm').shows('db 0x‸52, 49h ; a', '52 49');
  c.shows('x = {«10, 010, 0x10»};', '0A 08 10');
  c.shows('x = -«010»;', 'dec -8');
  c.shows('x = 0x«10»00;', 'dec 16');
  text.shows('«08 F0 FF»', '-4088 little-endian');
  text.shows('«00 00 80 3F»', '1.0 little-endian');
  text.shows('«41 C3 28»', 'A‹C3?›(');
  text.shows('«01 02 41 42»', 'BER-TLV 01 (2 bytes) "AB"', 'SIMPLE-TLV 01 (2 bytes) "AB"');
  text.shows('«4F 05 48 65»', 'cut off after 4 bytes');
  text.shows('«0A 1B 2»', 'odd count');
  text.shows('«1234»', 'hex 0x4D2', 'as hex 4660');
  text.shows('«1f»', 'dec 31');
});

describe('numbers in prose', () => {
  text.shows('at 0x‸1F.', 'dec 31');
  text.shows(`n = 0x‸${'F'.repeat(2000)} b`, '8000 bits');
  text.shows('地址0b1‸01', 'dec 5');
  text.shows('see U+00‸B0', 'DEGREE SIGN');
  c.shows('/* 0x8‸0 */', 'dec 128');
  c.shows('s = "at 0x8‸0";', 'dec 128');
  text.noHover('1‸0', '1920x1‸080', '10.0.‸0.1', 'ca‸fe', 'a0x‸1F', '«hello»');
  language('txt', undefined, { numbersInProse: false }).noHover('0x‸1F');
});
