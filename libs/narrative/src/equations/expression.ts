/** A step's equation as a tree. */
export type Expression =
  | { readonly type: 'number'; readonly value: number }
  | { readonly type: 'symbol'; readonly name: string }
  | { readonly type: 'negation' | 'group'; readonly of: Expression }
  | { readonly type: 'call'; readonly name: string; readonly args: readonly Expression[] }
  | { readonly type: '+' | '-' | '*' | '/' | '^'; readonly left: Expression; readonly right: Expression };

const NUMBER = /^(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/;
const NAME = /^\p{L}[\p{L}\d'_]*/u;

/** A symbol of the step may hold a comma or a star, so those are tried before the general pattern. */
function tokensOf(text: string, symbols: readonly string[]): string[] {
  const tokens: string[] = [];
  for (let rest = text.trim(); rest !== '';) {
    const general = (NUMBER.exec(rest) ?? NAME.exec(rest))?.[0] ?? rest.charAt(0);
    const token = symbols.reduce(
      (longest, symbol) => (symbol.length > longest.length && rest.startsWith(symbol) ? symbol : longest),
      general,
    );
    tokens.push(token);
    rest = rest.slice(token.length).trimStart();
  }
  return tokens;
}

/** Reads an equation, given the symbols that its step defines. Throws where it is not an expression. */
export function parseExpression(text: string, symbols: readonly string[] = []): Expression {
  const tokens = tokensOf(text, symbols);
  const fault = () => new SyntaxError(`The equation ${text} cannot be read at ${tokens[0] ?? 'its end'}.`);
  const take = <T extends string>(...wanted: T[]): T | undefined =>
    wanted.includes(tokens[0] as T) ? (tokens.shift() as T) : undefined;

  const chain = (operand: () => Expression, ...operators: ('+' | '-' | '*' | '/')[]) => {
    let left = operand();
    for (let type = take(...operators); type; type = take(...operators))
      left = { type, left, right: operand() };
    return left;
  };
  const sum = (): Expression => chain(() => chain(signed, '*', '/'), '+', '-');

  function closed<T>(inside: T): T {
    if (!take(')')) throw fault();
    return inside;
  }

  function signed(): Expression {
    if (take('-')) return { type: 'negation', of: signed() };
    const left = atom();
    return take('^') ? { type: '^', left, right: signed() } : left;
  }

  function atom(): Expression {
    if (take('(')) return closed({ type: 'group', of: sum() });
    const [name = ''] = tokens;
    if (!NUMBER.test(name) && !NAME.test(name) && !symbols.includes(name)) throw fault();
    tokens.shift();
    if (NUMBER.test(name)) return { type: 'number', value: Number(name) };
    if (!take('(')) return { type: 'symbol', name };
    const args = [sum()];
    while (take(',')) args.push(sum());
    return closed({ type: 'call', name, args });
  }

  const expression = sum();
  if (tokens.length > 0) throw fault();
  return expression;
}
