// What the TypeScript checker makes of each name that some constant of its file has. The format is that of uses.py.
import vm from 'node:vm';
import ts from 'typescript';

export function written(value) {
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'boolean') return String(Number(value));
  if (typeof value !== 'number') return null;
  const bytes = Buffer.alloc(8);
  bytes.writeDoubleBE(value);
  return `f${bytes.toString('hex')}`;
}

function isFixedObject(node) {
  if (!ts.isObjectLiteralExpression(node)) return false;
  const { parent } = node;
  if (ts.isCallExpression(parent)) return parent.expression.getText() === 'Object.freeze';
  if (ts.isAsExpression(parent)) return ts.isConstTypeReference(parent.type);
  return ts.isPropertyAssignment(parent) && isFixedObject(parent.parent);
}

const STATIC_READONLY = ts.ModifierFlags.Static | ts.ModifierFlags.Readonly;

const isConst = (node) => isConstVariable(node) || isFixedProperty(node);

const isFixedProperty = (node) =>
  ts.isPropertyDeclaration(node)
    ? node.initializer && (ts.getCombinedModifierFlags(node) & STATIC_READONLY) === STATIC_READONLY
    : ts.isPropertyAssignment(node) && isFixedObject(node.parent);

const isConstVariable = (node) =>
  ts.isVariableDeclaration(node) &&
  node.initializer &&
  ts.isIdentifier(node.name) &&
  ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const;

function* descendants(node) {
  const queue = [node];
  for (const each of queue) {
    yield each;
    ts.forEachChild(each, (child) => void queue.push(child));
  }
}

export function typescriptUses(files) {
  const program = ts.createProgram(files, {
    allowJs: true,
    noResolve: true,
    noLib: true,
    types: [],
    moduleDetection: ts.ModuleDetectionKind.Force,
  });
  const checker = program.getTypeChecker();

  function declarationOf(name) {
    const isShorthand = ts.isShorthandPropertyAssignment(name.parent) && name.parent.name === name;
    if (isShorthand) return checker.getShorthandAssignmentValueSymbol(name.parent)?.valueDeclaration;
    const isExported = ts.isExportSpecifier(name.parent);
    const symbol = isExported
      ? checker.getExportSpecifierLocalTargetSymbol(name.parent)
      : checker.getSymbolAtLocation(name);
    return (symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
      ?.valueDeclaration;
  }

  /** An initialiser as JavaScript that names nothing. Throws if it is more than numbers, constants and operators. */
  function code(node, depth) {
    if (
      ts.isNumericLiteral(node) ||
      ts.isBigIntLiteral(node) ||
      /^(?:true|false|Infinity|NaN|(?:Number|Math)\.[A-Z_\d]+)$/.test(node.getText())
    )
      return node.getText();
    if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isSatisfiesExpression(node))
      return `(${code(node.expression, depth)})`;
    if (
      ts.isCallExpression(node) &&
      /^Math\.(?:abs|ceil|floor|max|min|pow|round|trunc)$/.test(node.expression.getText())
    )
      return `${node.expression.getText()}(${node.arguments.map((each) => code(each, depth))})`;
    if (ts.isPrefixUnaryExpression(node))
      return `${ts.tokenToString(node.operator)} ${code(node.operand, depth)}`;
    if (ts.isBinaryExpression(node))
      return `${code(node.left, depth)} ${node.operatorToken.getText()} ${code(node.right, depth)}`;
    if (ts.isConditionalExpression(node))
      return `${code(node.condition, depth)} ? ${code(node.whenTrue, depth)} : ${code(node.whenFalse, depth)}`;
    const name = ts.isPropertyAccessExpression(node) ? node.name : node;
    const value = ts.isIdentifier(name) && depth < 50 ? valueOf(declarationOf(name), depth + 1) : undefined;
    if (written(value) === null) throw new Error('It is not constant.');
    return `(${value}${typeof value === 'bigint' ? 'n' : ''})`;
  }

  const values = new Map();
  function valueOf(declaration, depth = 0) {
    if (!declaration) return undefined;
    if (ts.isEnumMember(declaration)) return checker.getConstantValue(declaration);
    if (isConst(declaration) && !values.has(declaration)) {
      values.set(declaration, undefined);
      try {
        values.set(declaration, vm.runInThisContext(code(declaration.initializer, depth)));
      } catch {
        // It has no value.
      }
    }
    return values.get(declaration);
  }

  return program.getSourceFiles().map((source) => {
    const nodes = [...descendants(source)];
    const declared = nodes.filter(
      (node) => (ts.isEnumMember(node) || isConst(node)) && written(valueOf(node)) !== null,
    );
    const names = new Set(declared.map(({ name }) => name.text));
    const uses = nodes
      .filter((node) => ts.isIdentifier(node) && names.has(node.text))
      .map((name) => {
        const declaration = declarationOf(name);
        const { line, character } = source.getLineAndCharacterOfPosition(name.getStart());
        const value = written(valueOf(declaration));
        return [line, character, value, value !== null && declaration.getSourceFile() === source];
      });
    return [source.fileName, uses];
  });
}
