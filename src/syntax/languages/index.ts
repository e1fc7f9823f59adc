import type { Language } from '../language';
import { ANY_ASSEMBLER } from './assembly';
import { ARDUINO, C, CPP } from './c';
import { CSHARP } from './csharp';
import { GENERAL, PROSE } from './general';
import { GO } from './go';
import { JAVA } from './java';
import { JAVASCRIPT, TSX, TYPESCRIPT } from './javascript';
import { JSON_LANGUAGE } from './json';
import { KOTLIN } from './kotlin';
import { LUA } from './lua';
import { PHP } from './php';
import { PYTHON } from './python';
import { RUBY } from './ruby';
import { RUST } from './rust';
import { GLSL, HLSL, WGSL } from './shaders';
import { BASH } from './shell';
import { SWIFT } from './swift';
import { TOML } from './toml';
import { VERILOG } from './verilog';
import { VHDL } from './vhdl';
import { YAML } from './yaml';
import { ZIG } from './zig';

// prettier-ignore
export const LANGUAGES: readonly Language[] = [
  C, CPP, JAVA, PYTHON, JAVASCRIPT, RUST, GO, CSHARP, TYPESCRIPT, TSX, ARDUINO, KOTLIN, SWIFT, ZIG, RUBY, PHP, LUA,
  BASH, JSON_LANGUAGE, YAML, TOML, VERILOG, VHDL, ANY_ASSEMBLER, GLSL, HLSL, WGSL, PROSE,
];

/** `head` gives the start of the file, and is called only for a language with dialects. */
export function languageFor(languageId: string, fileName: string, head: () => string): Language {
  const extension = /\.(\w+)$/.exec(fileName)?.[1]?.toLowerCase() ?? '';
  const byId = LANGUAGES.find(({ ids }) => ids.includes(languageId.toLowerCase()));
  const byName = LANGUAGES.find(({ extensions }) => extensions.includes(extension));
  // `.m` and `.v` belong to other languages too, so the name decides only where VS Code has no idea.
  const language =
    (languageId === 'plaintext' ? byName : undefined) ??
    byId ??
    (byName === ANY_ASSEMBLER ? byName : GENERAL);
  return language.dialect?.(head, extension) ?? language;
}
