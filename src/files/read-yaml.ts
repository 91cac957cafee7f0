import type * as Yaml from "yaml";
import { checkCount, checkDepth, Malformed, MAX_ALIASED, type Entry, type Node } from "./document";

const QUOTE = "put the value in single quotes";
const UNEXPECTED = "YAML does not expect this here; check the indentation and the quotes";

/** In place of the parser's messages that quote the text, which may be a secret. */
const REASONS: Partial<Record<Yaml.ErrorCode, string>> = {
  BAD_DQ_ESCAPE: `this is no escape of YAML; ${QUOTE}`,
  BAD_SCALAR_START: `YAML reserves the first character of this; ${QUOTE}`,
  TAG_RESOLVE_FAILED: `tags are not read; ${QUOTE}`,
  BAD_DIRECTIVE: "this directive is not valid",
  UNEXPECTED_TOKEN: UNEXPECTED,
};

export function readYaml(text: string, yaml: typeof Yaml): Node | undefined {
  // Under the failsafe schema every scalar stays the text that was written.
  const composer = new yaml.Composer({ schema: "failsafe", uniqueKeys: false });
  let top: Node | undefined;
  for (const { errors, contents, range } of composer.compose(
    tokensOf(text, yaml),
    true,
    text.length,
  )) {
    const [error] = errors;
    if (error)
      throw new Malformed(
        error.pos[0],
        REASONS[error.code] ?? error.message.replace(/^./, (first) => first.toLowerCase()),
      );
    const node = contents ? convert(contents, yaml) : undefined;
    if (top && node && node.kind !== "null")
      throw new Malformed(range[0], "a config file holds one document");
    top ??= node ?? { kind: "null", at: 0 };
  }
  return top;
}

/** Watches the depth and the size while it parses, since the parser has no limits of its own. */
function* tokensOf(text: string, yaml: typeof Yaml): Generator<Yaml.CST.Token> {
  const parser = new yaml.Parser();
  let [items, keys, scalars, others] = [0, 0, 0, 0];
  for (const lexeme of new yaml.Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      if (token.type === "error") throw new Malformed(token.offset, UNEXPECTED);
      yield token;
    }
    if (lexeme === "," || lexeme === "-") items++;
    else if (lexeme === ":" || lexeme === "?") keys++;
    else if (lexeme === yaml.CST.SCALAR || /^['"*|>]/.test(lexeme)) scalars++;
    else if (/^(?:[[{&!%]|---$|\.\.\.$)/.test(lexeme)) others++;
    checkDepth(parser.stack.length - 2, parser.offset);
    checkCount(Math.max(items, keys, scalars / 2) + others);
  }
  yield* parser.end();
}

function convert(top: Yaml.ParsedNode, yaml: typeof Yaml): Node {
  const anchors = new Map<string, { node: Node; size: number }>();
  let count = 0;
  let aliased = 0;

  const nodeOf = (source: Yaml.ParsedNode): Node => {
    const at = startOf(source, yaml);
    if (yaml.isAlias(source)) {
      const target = anchors.get(source.source);
      if (!target)
        throw new Malformed(at, `this alias has no anchor before it; if it is text, ${QUOTE}`);
      count += target.size;
      aliased += target.size;
      if (aliased <= MAX_ALIASED) return target.node;
      throw new Malformed(
        at,
        `aliases stand for more than ${MAX_ALIASED} values, which is the limit`,
      );
    }
    if (
      source.tag &&
      !/^tag:yaml\.org,2002:(?:str|int|float|bool|timestamp|map|seq)$/.test(source.tag)
    ) {
      throw new Malformed(at, `tags are not read; ${QUOTE}`);
    }
    const before = count++;
    const node = contentOf(source, at);
    if (source.anchor) anchors.set(source.anchor, { node, size: count - before });
    return node;
  };

  const contentOf = (source: Exclude<Yaml.ParsedNode, Yaml.Alias.Parsed>, at: number): Node => {
    if (yaml.isSeq(source)) return { kind: "list", at, items: source.items.map(nodeOf) };
    if (yaml.isMap(source))
      return { kind: "table", at, entries: merged(source.items.map(entryOf)) };
    const isQuoted = source.type !== "PLAIN" || source.tag === "tag:yaml.org,2002:str";
    const isNull = !isQuoted && /^(?:|~|null|Null|NULL)$/.test(source.source);
    const text = source.source;
    return isNull
      ? { kind: "null", at }
      : { kind: "scalar", at, text, plain: isQuoted ? undefined : text };
  };

  const entryOf = (pair: Yaml.Pair<Yaml.ParsedNode, Yaml.ParsedNode | null>): Entry => {
    const key = nodeOf(pair.key);
    if (key.kind !== "scalar") throw new Malformed(key.at, "a key is a name");
    return {
      key: key.text,
      at: key.at,
      value: pair.value ? nodeOf(pair.value) : { kind: "null", at: key.at },
    };
  };

  return nodeOf(top);
}

/** Before yaml 2.5.1, the table in `[a: b]` has no range of its own. */
function startOf(source: Yaml.ParsedNode, yaml: typeof Yaml): number {
  const first = yaml.isMap(source) ? source.items[0]?.key : undefined;
  const placed: Yaml.Node = source;
  return placed.range?.[0] ?? first?.range[0] ?? 0;
}

/** `<<: *base` adds the entries of other tables, where this one has no such key. */
function merged(entries: readonly Entry[]): Entry[] {
  const own = entries.filter(({ key }) => key !== "<<");
  const keys = new Set(own.map(({ key }) => key));
  for (const { value } of entries.filter(({ key }) => key === "<<")) {
    for (const base of value.kind === "list" ? value.items : [value]) {
      if (base.kind !== "table")
        throw new Malformed(value.at, '"<<" takes a table, or a list of tables');
      for (const entry of base.entries) {
        if (!keys.has(entry.key)) own.push({ ...entry, isInherited: true });
        keys.add(entry.key);
      }
    }
  }
  return own;
}
