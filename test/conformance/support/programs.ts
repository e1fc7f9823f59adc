// For each toolchain: a program that prints what it makes of some literals, one line each.
// An integer prints as its value and, where types have widths, its bits and signedness. A float prints as its bits.
const each = (items, line) => items.map(line).join('\n');

const cProgram = (items, show) => `#include <stdio.h>
#include <string.h>
static void bytes(const void *p, int n) { while (n--) printf("%02X", ((const unsigned char *)p)[n]); puts(""); }
#define INTEGER(x) printf((x) * 0 - 1 < 0 ? "%lld %d true\\n" : "%llu %d false\\n", (long long)(x), (int)sizeof(x) * 8);
#define FLOAT(x) { __typeof__(x) v = x; bytes(&v, IS_X87(v) ? 10 : sizeof v); }
#ifdef __cplusplus
#define IS_X87(v) __is_same(__typeof__(v), long double)
#else
#define IS_X87(v) _Generic(v, long double: 1, default: 0)
#endif
#define STRING(s) for (unsigned i = 0; i + 1 < sizeof(s) / sizeof *(s); i++) printf("%u ", sizeof *(s) == 1 ? (unsigned char)(s)[i] : (unsigned)(s)[i]); puts("");
int main(void) {
${each(items, (item) => `${show.toUpperCase()}(${item})`)}
}`;

/** Java limits a method's size. */
const javaMethods = (items) => {
  const groups = Array.from({ length: Math.ceil(items.length / 500) }, (_, at) =>
    items.slice(at * 500, at * 500 + 500),
  );
  return `${each(groups, (group, at) => `static void part${at}() {\n${each(group, (item) => `show(${item});`)}\n}`)}
public static void main(String[] a) { ${groups.map((_, at) => `part${at}();`).join(' ')} }`;
};

export const PROGRAMS = {
  c: { file: 'a.c', commands: ['gcc -std=gnu2x -w a.c', './a.out'], source: cProgram },
  cpp: { file: 'a.cpp', commands: ['g++ -std=gnu++2b -w a.cpp', './a.out'], source: cProgram },
  rs: {
    file: 'a.rs',
    commands: ['rustc --edition 2021 -A warnings a.rs', './a'],
    source: (items, show) => `trait Show { fn show(&self); }
macro_rules! integers { ($($t:ty)*) => { $(impl Show for $t { fn show(&self) { println!("{} {} {}", self, <$t>::BITS, <$t>::MIN < 0) } })* } }
integers!(u8 i8 u16 i16 u32 i32 u64 i64 u128 i128 usize isize);
impl Show for f32 { fn show(&self) { println!("{:08X}", self.to_bits()) } }
impl Show for f64 { fn show(&self) { println!("{:016X}", self.to_bits()) } }
fn number<T: Show>(x: T) { x.show() }
fn string<T: AsRef<[u8]>>(x: T) { for b in x.as_ref() { print!("{} ", b) } println!() }
fn main() {
${each(items, (item) => `${show === 'string' ? 'string' : 'number'}(${item});`)}
}`,
  },
  java: {
    file: 'A.java',
    commands: ['javac -encoding UTF-8 -nowarn A.java', 'java A'],
    source: (items) => `class A {
static void show(int x) { System.out.println(x + " 32 true"); }
static void show(long x) { System.out.println(x + " 64 true"); }
static void show(float x) { System.out.printf("%08X%n", Float.floatToRawIntBits(x)); }
static void show(double x) { System.out.printf("%016X%n", Double.doubleToRawLongBits(x)); }
static void show(String s) { for (char c : s.toCharArray()) System.out.print((int) c + " "); System.out.println(); }
${javaMethods(items)}
}`,
  },
  py: {
    file: 'a.py',
    commands: ['python3 -W ignore a.py'],
    source: (items) => `import struct
def show(x):
    if isinstance(x, (str, bytes)): print("".join(str(c if isinstance(c, int) else ord(c)) + " " for c in x))
    else: print(x if isinstance(x, int) else struct.pack(">d", x).hex().upper())
${each(items, (item) => `show(${item})`)}`,
  },
  js: {
    file: 'a.cjs',
    commands: ['node a.cjs'],
    source: (items, show) => `const integer = (x) => console.log(String(BigInt(x)));
const float = (x) => console.log(Buffer.from(new Float64Array([x]).buffer).reverse().toString('hex').toUpperCase());
const string = (s) => console.log(s.split('').map((c) => c.charCodeAt() + ' ').join(''));
${each(items, (item) => `${show}(${item});`)}`,
  },
  cs: {
    file: 'a.cs',
    // Mono's compiler misreads digit separators.
    cannotCheck: 'groupDigits',
    commands: ['mcs -codepage:utf8 -warn:0 a.cs', 'mono a.exe'],
    source: (items) => `using System; class A {
${each(['int 32 true', 'uint 32 false', 'long 64 true', 'ulong 64 false'], (type) => `static void S(${type.split(' ')[0]} x) { Console.WriteLine(x + "${type.replace(/^\w+/, '')}"); }`)}
static void S(float x) { Console.WriteLine(BitConverter.ToUInt32(BitConverter.GetBytes(x), 0).ToString("X8")); }
static void S(double x) { Console.WriteLine(BitConverter.DoubleToInt64Bits(x).ToString("X16")); }
static void S(string s) { foreach (char c in s) Console.Write((int) c + " "); Console.WriteLine(); }
static void Main() {
${each(items, (item) => `S(${item});`)}
} }`,
  },
  go: {
    file: 'a.go',
    commands: ['go run a.go'],
    source: (items, show) => `package main
import ("fmt"; "math")
func integer(x int64) { fmt.Println(x) }
func float(x float64) { fmt.Printf("%016X\\n", math.Float64bits(x)) }
func text(s string) { for _, b := range []byte(s) { fmt.Print(b, " ") }; fmt.Println() }
func main() {
${each(items, (item) => `${show === 'string' ? 'text' : show}(${item})`)}
}`,
  },
  rb: {
    file: 'a.rb',
    commands: ['ruby -W0 a.rb'],
    source: (
      items,
    ) => `def show(x) = puts(x.is_a?(String) ? x.bytes.map { |b| "#{b} " }.join : x.is_a?(Float) ? [x].pack("G").unpack1("H*").upcase : x)
${each(items, (item) => `show(${item})`)}`,
  },
  php: {
    file: 'a.php',
    commands: ['php -d error_reporting=0 a.php'],
    source: (items) => `<?php function show($x) {
if (is_string($x)) for ($i = 0; $i < strlen($x); $i++) echo ord($x[$i]), " ";
else echo is_int($x) ? "$x 64 true" : strtoupper(bin2hex(pack("E", $x)));
echo "\\n"; }
${each(items, (item) => `show(${item});`)}`,
  },
  lua: {
    file: 'a.lua',
    commands: ['lua5.4 a.lua'],
    source: (items) => `local function show(x)
if type(x) == "string" then print((x:gsub(".", function(c) return c:byte() .. " " end)))
elseif math.type(x) == "integer" then print(x .. " 64 true")
else print(string.format("%016X", (string.unpack("<i8", string.pack("<d", x))))) end end
${each(items, (item) => `show(${item})`)}`,
  },
  bash: {
    file: 'a.bash',
    commands: ['bash a.bash'],
    source: (items) => each(items, (item) => `echo $((${item})) 64 true`),
  },
  zsh: {
    file: 'a.zsh',
    commands: ['zsh a.zsh'],
    source: (items) => each(items, (item) => `echo $((${item})) 64 true`),
  },
  sv: {
    file: 'a.sv',
    commands: ['iverilog -g2012 a.sv', 'vvp a.out'],
    source: (items) => `module a; initial begin
${each(items, (item) => `$write("%0d %0d ", ${item}, $bits(${item})); if ((1 ? -1 : ${item}) < 0) $display("true"); else $display("false");`)}
end endmodule`,
  },
};
