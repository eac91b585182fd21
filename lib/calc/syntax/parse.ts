import type { Value } from '@/lib/base/values';
import type { Position } from '@/lib/workbook/address';
import type { Notation } from './read-reference';
import { SyntaxFault } from './scanner';
import { type Token, tokenize } from './tokenize';
import { type BinaryNode, type CallNode, childrenOf, type Node, type ValueOperator } from './tree';

/** Excel allows 8,192 characters as typed; a file's prefixes make that longer. */
const MAX_FORMULA_LENGTH = 32_768;
/** Excel nests 64 functions. */
export const MAX_NESTING = 200;
/** Chains such as `A1+A2+…` make a tree tall without nesting. Code that walks a tree may recurse this deep. */
export const MAX_HEIGHT = 2_100;

const levels: ValueOperator[][] = [['=', '<>', '<', '<=', '>', '>='], ['&'], ['+', '-'], ['*', '/'], ['^']];
const infixOperators = new Map<string, { operator: ValueOperator; level: number }>(
  levels.flatMap((operators, level) => operators.map((operator) => [operator, { operator, level }] as const)),
);
const end: Token = { type: 'end', node: undefined, text: '', space: '' };

function binary(operator: BinaryNode['operator'], left: Node, right: Node): Node {
  return { kind: 'binary', operator, left, right };
}

class Parser {
  private index = 0;
  private nesting = 0;

  constructor(private readonly tokens: Token[]) {}

  formula(): Node {
    const tree = this.union();
    if (this.token.type !== 'end') throw this.unexpected();
    return tree;
  }

  private get token(): Token {
    return this.tokens[this.index] ?? end;
  }

  private sees(symbol: string): boolean {
    return this.token.type === 'symbol' && this.token.text === symbol;
  }

  private accept(symbol: string): boolean {
    if (!this.sees(symbol)) return false;
    this.index++;
    return true;
  }

  private expect(symbol: string): void {
    if (!this.accept(symbol)) throw this.unexpected();
  }

  private unexpected(): SyntaxFault {
    const { type, text } = this.token;
    return new SyntaxFault(type === 'end' ? 'it ends too soon' : `"${text.slice(0, 40)}" is not expected`);
  }

  private nested<T>(read: () => T): T {
    if (++this.nesting > MAX_NESTING) throw new SyntaxFault(`it nests more than ${MAX_NESTING} levels`);
    const result = read();
    this.nesting--;
    return result;
  }

  /** A comma is an operator only inside parentheses, or at the top of a name's formula. */
  private union(): Node {
    let left = this.infix(0);
    while (this.accept(',')) left = binary(',', left, this.infix(0));
    return left;
  }

  private infix(lowestLevel: number): Node {
    let left = this.percent();
    for (;;) {
      const found = this.token.type === 'symbol' ? infixOperators.get(this.token.text) : undefined;
      if (!found || found.level < lowestLevel) return left;
      this.index++;
      left = binary(found.operator, left, this.infix(found.level + 1));
    }
  }

  private percent(): Node {
    let operand = this.prefix();
    while (this.accept('%')) operand = { kind: 'unary', operator: '%', operand };
    return operand;
  }

  /** A sign binds tighter than `^`, so `-2^2` is 4. */
  private prefix(): Node {
    for (const operator of ['-', '+', '@'] as const) {
      if (this.accept(operator))
        return { kind: 'unary', operator, operand: this.nested(() => this.prefix()) };
    }
    return this.intersection();
  }

  private intersection(): Node {
    let left = this.range();
    while (this.token.space !== '' && (this.token.node || this.sees('('))) {
      left = binary(' ', left, this.range());
    }
    return left;
  }

  private range(): Node {
    let left = this.postfix();
    while (this.accept(':')) left = binary(':', left, this.postfix());
    return left;
  }

  private postfix(): Node {
    let node = this.primary();
    for (;;) {
      const isCallable = node.kind === 'call' || node.kind === 'invoke' || node.kind === 'group';
      if (this.accept('#')) node = { kind: 'unary', operator: '#', operand: node };
      else if (isCallable && this.token.space === '' && this.accept('(')) {
        node = { kind: 'invoke', callee: node, arguments: this.nested(() => this.argumentList()) };
      } else return node;
    }
  }

  private primary(): Node {
    const { type, node } = this.token;
    if (node) {
      this.index++;
      return type === 'function' && node.kind === 'call' ? this.call(node) : node;
    }
    if (this.accept('{')) return this.arrayConstant();
    this.expect('(');
    const inner = this.nested(() => this.union());
    this.expect(')');
    return { kind: 'group', inner };
  }

  private call(head: CallNode): Node {
    const list = this.nested(() => this.argumentList());
    const [operand] = list;
    if (operand && list.length === 1) {
      if (head.name === 'SINGLE') return { kind: 'unary', operator: '@', operand };
      if (head.name === 'ANCHORARRAY') return { kind: 'unary', operator: '#', operand };
    }
    return { ...head, arguments: list };
  }

  private argumentList(): Node[] {
    const list: Node[] = [];
    if (this.accept(')')) return list;
    do list.push(this.sees(',') || this.sees(')') ? { kind: 'missing' } : this.infix(0));
    while (this.accept(','));
    this.expect(')');
    return list;
  }

  private arrayConstant(): Node {
    const rows: NonNullable<Value>[][] = [];
    do {
      const row: NonNullable<Value>[] = [];
      do row.push(this.arrayElement());
      while (this.accept(','));
      rows.push(row);
      if (row.length !== rows[0]?.length) throw new SyntaxFault('the rows of an array differ in length');
    } while (this.accept(';'));
    this.expect('}');
    return { kind: 'array', rows };
  }

  private arrayElement(): NonNullable<Value> {
    const isNegative = this.accept('-');
    const isSigned = isNegative || this.accept('+');
    const { node } = this.token;
    if (node?.kind !== 'literal' || (isSigned && typeof node.value !== 'number')) throw this.unexpected();
    this.index++;
    return isNegative ? 0 - Number(node.value) : node.value;
  }
}

function heightOf(root: Node): number {
  let height = 0;
  for (let level = [root]; level.length > 0; level = level.flatMap(childrenOf)) height++;
  return height;
}

/**
 * Parses a formula, without its `=`, as a file stores it or as a person types it in English Excel.
 * `origin` is the cell it was written for. Never throws: damaged text gives an unreadable node.
 */
export function parseFormula(text: string, origin: Position, notation: Notation = 'A1'): Node {
  try {
    if (text.length > MAX_FORMULA_LENGTH) throw new SyntaxFault('it is longer than Excel allows');
    const tokens = tokenize(text, origin, notation);
    const tree = new Parser(tokens).formula();
    if (tokens.length > MAX_HEIGHT && heightOf(tree) > MAX_HEIGHT) {
      throw new SyntaxFault(`it chains more than ${MAX_HEIGHT} operations`);
    }
    return tree;
  } catch (error) {
    if (error instanceof SyntaxFault) return { kind: 'unreadable', text, reason: error.message };
    throw error;
  }
}
