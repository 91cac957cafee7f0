// Parses a YAML config file into a `ConfigNode`, the tree that JSON and TOML files are also parsed
// into. In that tree, a YAML mapping is called a table, and a single value such as `80` a scalar.

import type * as Yaml from "yaml";
import {
  checkDepth,
  checkValueCount,
  InvalidFileError,
  type ConfigNode,
  type TableEntry,
} from "./document";

const USE_QUOTES = "put the value in single quotes";
const UNEXPECTED = "YAML does not expect this here; check the indentation and the quotes";

/**
 * Some messages of the package `yaml` quote the file's text, which may hold a secret. The messages
 * here are shown in their place.
 */
const MESSAGES: Partial<Record<Yaml.ErrorCode, string>> = {
  BAD_DQ_ESCAPE: `a backslash in double quotes starts an escape, and this one is not valid; ${USE_QUOTES}`,
  BAD_SCALAR_START: `YAML reserves the first character of this; ${USE_QUOTES}`,
  TAG_RESOLVE_FAILED: `tags are not read; ${USE_QUOTES}`,
  BAD_DIRECTIVE: "this directive is not valid",
  UNEXPECTED_TOKEN: UNEXPECTED,
};

/** The tags that only restate what kind of value follows, such as `!!str`. Others are refused. */
const STANDARD_TAG = /^tag:yaml\.org,2002:(?:str|int|float|bool|timestamp|map|seq)$/;

/**
 * The size of a part of a document, in the units of `MAX_ALIASED`. For example, `a: bc` has three
 * values (the table, the key and `bc`) and three characters.
 */
interface Size {
  values: number;
  characters: number;
}

/**
 * The most that a file's aliases may add in total. An alias (`*name`) repeats the value that has
 * the anchor `&name`, so a small file with nested aliases could otherwise use up the memory.
 */
const MAX_ALIASED: Readonly<Size> = { values: 100_000, characters: 4_000_000 };

/** Parses YAML with the package `yaml`. Throws an InvalidFileError if it is invalid. */
export function readYaml(text: string, yaml: typeof Yaml): ConfigNode | undefined {
  // With YAML's "failsafe" schema, the parser leaves every scalar as text, so no number is rounded.
  // Repeated keys are allowed here, and are reported when the keys are matched to flags.
  const composer = new yaml.Composer({ schema: "failsafe", uniqueKeys: false });
  const documents = composer.compose(tokenizeWithinLimits(text, yaml), true, text.length);
  let root: ConfigNode | undefined;
  for (const { errors, contents, range } of documents) {
    const [error] = errors;
    if (error) throw new InvalidFileError(error.pos[0], errorMessage(error));
    const node = contents ? convertDocument(contents, yaml) : undefined;
    // A trailing `---` starts an empty document, which is harmless.
    if (root && node && node.kind !== "null")
      throw new InvalidFileError(range[0], "a config file holds one document");
    root ??= node ?? { kind: "null", offset: 0 };
  }
  return root;
}

function errorMessage({ code, message }: Yaml.YAMLError): string {
  return MESSAGES[code] ?? message.replace(/^./, (first) => first.toLowerCase());
}

/**
 * Feeds the parser one lexeme (a piece of text such as `:` or a scalar) at a time, and throws as
 * soon as the file is too deep or too large. The parser has no limits of its own.
 */
function* tokenizeWithinLimits(text: string, yaml: typeof Yaml): Generator<Yaml.CST.Token> {
  const parser = new yaml.Parser();
  let items = 0;
  let keys = 0;
  let scalars = 0;
  let otherNodes = 0;
  for (const lexeme of new yaml.Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      if (token.type === "error") throw new InvalidFileError(token.offset, UNEXPECTED);
      yield token;
    }
    if (lexeme === "," || lexeme === "-") items++;
    else if (lexeme === ":" || lexeme === "?") keys++;
    else if (lexeme === yaml.CST.SCALAR || /^['"*|>]/.test(lexeme)) scalars++;
    else if (/^(?:[[{&!%]|---$|\.\.\.$)/.test(lexeme)) otherNodes++;
    // The parser's stack gives the depth of nesting. 2 is subtracted, because the stack also holds
    // the document and the current scalar.
    checkDepth(parser.stack.length - 2, parser.offset);
    // The values are not built yet, so their number is estimated from the lexemes. An entry such as
    // `a: 1,` is counted three ways: by its comma, by its colon and by its pair of scalars. The
    // largest count is used, because the sum would count that entry three times.
    checkValueCount(Math.max(items, keys, scalars / 2) + otherNodes);
  }
  yield* parser.end();
}

/**
 * Converts the tree of the package `yaml` into a ConfigNode. An alias shares the node of its
 * anchor, and does not copy it.
 */
function convertDocument(root: Yaml.ParsedNode, yaml: typeof Yaml): ConfigNode {
  const anchors = new Map<string, Size & { node: ConfigNode }>();
  /** The size of the document so far, with every alias expanded. */
  const total: Size = { values: 0, characters: 0 };
  /** The part of `total` that aliases have added. */
  const aliased: Size = { values: 0, characters: 0 };

  const convert = (source: Yaml.ParsedNode): ConfigNode => {
    const offset = startOffset(source, yaml);
    if (yaml.isAlias(source)) return resolveAlias(source.source, offset);
    if (source.tag && !STANDARD_TAG.test(source.tag))
      throw new InvalidFileError(offset, `tags are not read; ${USE_QUOTES}`);
    const { values, characters } = total;
    const node = convertContent(source, offset);
    total.values++;
    if (node.kind === "scalar") total.characters += node.text.length;
    if (source.anchor) {
      anchors.set(source.anchor, {
        node,
        values: total.values - values,
        characters: total.characters - characters,
      });
    }
    return node;
  };

  const resolveAlias = (name: string, offset: number): ConfigNode => {
    const anchor = anchors.get(name);
    if (!anchor)
      throw new InvalidFileError(
        offset,
        `this alias has no anchor before it; if it is text, ${USE_QUOTES}`,
      );
    for (const unit of ["values", "characters"] as const) {
      total[unit] += anchor[unit];
      aliased[unit] += anchor[unit];
      if (aliased[unit] > MAX_ALIASED[unit])
        throw new InvalidFileError(
          offset,
          `aliases stand for more than ${MAX_ALIASED[unit]} ${unit}, which is the limit`,
        );
    }
    return anchor.node;
  };

  const convertContent = (
    source: Exclude<Yaml.ParsedNode, Yaml.Alias.Parsed>,
    offset: number,
  ): ConfigNode => {
    if (yaml.isSeq(source)) return { kind: "list", offset, items: source.items.map(convert) };
    if (yaml.isMap(source))
      return { kind: "table", offset, entries: applyMergeKeys(source.items.map(convertPair)) };
    const text = source.source;
    const isQuoted = source.type !== "PLAIN" || source.tag === "tag:yaml.org,2002:str";
    if (!isQuoted && /^(?:|~|null|Null|NULL)$/.test(text)) return { kind: "null", offset };
    return { kind: "scalar", offset, text, unquoted: isQuoted ? undefined : text };
  };

  const convertPair = (pair: Yaml.Pair<Yaml.ParsedNode, Yaml.ParsedNode | null>): TableEntry => {
    const key = convert(pair.key);
    if (key.kind !== "scalar") throw new InvalidFileError(key.offset, "a key is a name");
    return {
      key: key.text,
      offset: key.offset,
      value: pair.value
        ? convert(pair.value)
        : { kind: "null", offset: key.offset, isImplied: true },
    };
  };

  return convert(root);
}

/** Where a node starts. Before yaml 2.5.1 the table in `[a: b]` has no range, but its key does. */
function startOffset(source: Yaml.ParsedNode, yaml: typeof Yaml): number {
  const firstKey = yaml.isMap(source) ? source.items[0]?.key : undefined;
  const withOptionalRange: Yaml.Node = source;
  return withOptionalRange.range?.[0] ?? firstKey?.range[0] ?? 0;
}

/**
 * Applies YAML's merge key, `<<`. In a table, `<<: *base` copies in the entries of the table that
 * has the anchor `&base`. An entry is not copied if the table already has its key.
 */
function applyMergeKeys(entries: readonly TableEntry[]): TableEntry[] {
  const merged = entries.filter(({ key }) => key !== "<<");
  const keys = new Set(merged.map(({ key }) => key));
  for (const { value } of entries.filter(({ key }) => key === "<<")) {
    for (const base of value.kind === "list" ? value.items : [value]) {
      if (base.kind !== "table")
        throw new InvalidFileError(value.offset, '"<<" takes a table, or a list of tables');
      for (const entry of base.entries) {
        if (!keys.has(entry.key)) merged.push({ ...entry, isInherited: true });
        keys.add(entry.key);
      }
    }
  }
  return merged;
}
