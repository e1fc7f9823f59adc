import { lookUp } from '../../general/lookUp';
import type { Language } from '../../syntax/language';

/** What a rewrite of expressions has to know about a language, beside how it evaluates them. */
export interface Traits {
  /** An operator may mean anything, as it comes from a package. */
  readonly importsOperators?: boolean;
  /** A literal becomes a narrower type where one is wanted, but an operation does not. */
  readonly narrowsOnlyLiterals?: boolean;
  /** A variable with no written type gets one from how it is used. */
  readonly infersFromLaterUse?: boolean;
  /** Its compilers differ in how they round an expression of floats. */
  readonly roundsFreely?: boolean;
  /** An enumerator has its enum's type, which an overload or an operator can tell from a number's. */
  readonly typedEnums?: 'any name' | 'only members';
  /** An overload may tell a variable from a temporary, and takes the literal 0 for a pointer. */
  readonly overloadsByForm?: boolean;
  /** A literal has a type that holds only its value. */
  readonly hasLiteralTypes?: boolean;
  /** A string that is a statement may be an order to the engine, as `'use strict'` is. */
  readonly hasStringDirectives?: boolean;
  /** A list has no type that would make a byte of -1. */
  readonly keepsNegativeElements?: boolean;
  /** No overload tells `long` from a `long long` of its width. */
  readonly ignoresTypeNames?: boolean;
  /** A `const` is a variable, and so no constant expression. */
  readonly constIsVariable?: boolean;
  /** A `const` takes any value, so its initialiser may change its type. */
  readonly constTakesAnything?: boolean;
  /** A constant has no value until its definition has run. */
  readonly definesInOrder?: boolean;
  /** Outside a method, a member cannot be used above its declaration. */
  readonly ordersFields?: boolean;
  /** A constant may belong to an instance, or be one. */
  readonly hasInstanceConstants?: boolean;
  /** Which members can be used from outside. By default, those not marked `private`. */
  readonly exports?: 'by section' | 'if public' | 'if pub';
  /** A literal has no type until it is used, and so may give way to a constant of the type that it gets. */
  readonly hasUntypedConstants?: boolean;
}

const CPP: Traits = {
  typedEnums: 'any name',
  overloadsByForm: true,
  ordersFields: true,
  exports: 'by section',
};
const JAVASCRIPT: Traits = { constTakesAnything: true, definesInOrder: true, hasStringDirectives: true };

const TRAITS: Readonly<Record<string, Traits>> = {
  C: { ignoresTypeNames: true, constIsVariable: true },
  'C++': CPP,
  Arduino: CPP,
  'C#': { typedEnums: 'any name', exports: 'if public' },
  Java: { ordersFields: true, hasInstanceConstants: true },
  Go: { hasUntypedConstants: true },
  Kotlin: { narrowsOnlyLiterals: true },
  Rust: { infersFromLaterUse: true, exports: 'if pub' },
  Python: { typedEnums: 'only members', definesInOrder: true, keepsNegativeElements: true },
  JavaScript: JAVASCRIPT,
  TypeScript: { ...JAVASCRIPT, hasLiteralTypes: true },
  Verilog: { ignoresTypeNames: true },
  VHDL: { importsOperators: true },
  GLSL: { roundsFreely: true },
  HLSL: { roundsFreely: true },
};

export function traitsOf({ name }: Language): Traits {
  return lookUp(TRAITS, name) ?? {};
}
