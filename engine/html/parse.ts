// parse5, bounded. Left alone it takes quadratic time on deep nesting, on many attributes and on
// misplaced table content, and misnested formatting tags multiply.
import type { Root } from "hast";
import { fromParse5 } from "hast-util-from-parse5";
import { type DefaultTreeAdapterMap, defaultTreeAdapter, Parser, type Token, Tokenizer } from "parse5";
import { LIMITS } from "../model/limits";

type Node = DefaultTreeAdapterMap["childNode"];
type ParentNode = DefaultTreeAdapterMap["parentNode"];

export const MAX_ELEMENTS = 30_000;
const MAX_ATTRIBUTES = 64;

/** Content is read as a page's body, as the reader's browser will read it. */
const PROLOGUE = "<!doctype html><body>";
/** Ignoring one of these tags would show its source as text. */
const HOLDS_SOURCE = /^(?:script|style|textarea|title|iframe|xmp|noembed|noframes)$/;
const IS_VOID = /^(?:br|hr|img)$/;

const [SPACE, QUOTE, AMPERSAND, LESS_THAN] = [0x20, 0x22, 0x26, 0x3c];
const PLAIN_TEXT = /[^<&\0\r]*/y;
const PLAIN_VALUE = /[^"&\0\r]*/y;

class BoundedTokenizer extends Tokenizer {
  /** parse5 reads a character at a time. This takes all that follow the current one and match. */
  private takeRun(pattern: RegExp): void {
    const { preprocessor } = this;
    pattern.lastIndex = preprocessor.pos + 1;
    pattern.test(preprocessor.html);
    this.runEnd = pattern.lastIndex;
    preprocessor.pos = pattern.lastIndex - 1;
  }

  /** In a body, a space after a word is treated as the word is, so it needs no token of its own. */
  protected override _stateData(code: number): void {
    super._stateData(code);
    if (code > SPACE && code !== LESS_THAN && code !== AMPERSAND) this.takeRun(PLAIN_TEXT);
  }

  protected override _stateAttributeValueDoubleQuoted(code: number): void {
    super._stateAttributeValueDoubleQuoted(code);
    if (code > SPACE && code !== QUOTE && code !== AMPERSAND) this.takeRun(PLAIN_VALUE);
  }

  protected override _leaveAttrName(): void {
    if ((this.currentToken as Token.TagToken).attrs.length < MAX_ATTRIBUTES) super._leaveAttrName();
  }
}

function insertBefore(parent: ParentNode, node: Node, reference: Node): void {
  parent.childNodes.splice(parent.childNodes.lastIndexOf(reference), 0, node);
  node.parentNode = parent;
}

class BoundedParser extends Parser<DefaultTreeAdapterMap> {
  /** Where parsing stopped, if it made too much. */
  stoppedAt: number | undefined;
  private elements = 0;
  private attributeLength = 0;
  /** How many start tags of each name were too deep, so that their end tags are ignored too. */
  private readonly ignored = new Map<string, number>();

  constructor() {
    super({ scriptingEnabled: false });
    this.tokenizer = new BoundedTokenizer(this.options, this);
    this.treeAdapter = {
      ...defaultTreeAdapter,
      createElement: (tagName, namespace, attributes) => {
        this.elements++;
        for (const { name, value } of attributes) this.attributeLength += name.length + value.length;
        return defaultTreeAdapter.createElement(tagName, namespace, attributes);
      },
      adoptAttributes() {},
      insertBefore,
      insertTextBefore(parent, value, reference) {
        const previous = parent.childNodes[parent.childNodes.lastIndexOf(reference) - 1];
        if (previous && defaultTreeAdapter.isTextNode(previous)) previous.value += value;
        else insertBefore(parent, defaultTreeAdapter.createTextNode(value), reference);
      },
    };
  }

  override onStartTag(token: Token.TagToken): void {
    const holdsSource = HOLDS_SOURCE.test(token.tagName) && !this.tokenizer.inForeignNode;
    if (!holdsSource && this.stopIfFull()) return;
    if (holdsSource || this.openElements.stackTop <= LIMITS.htmlNesting) {
      this.ignored.clear();
      super.onStartTag(token);
    } else if (IS_VOID.test(token.tagName)) super.onStartTag(token);
    else this.ignored.set(token.tagName, (this.ignored.get(token.tagName) ?? 0) + 1);
  }

  override onEndTag(token: Token.TagToken): void {
    if (this.stopIfFull()) return;
    const ignored = this.ignored.get(token.tagName);
    if (ignored) this.ignored.set(token.tagName, ignored - 1);
    else super.onEndTag(token);
  }

  override onComment(): void {}

  override _adoptNodes(donor: ParentNode, recipient: ParentNode): void {
    for (const child of donor.childNodes.splice(0)) this.treeAdapter.appendChild(recipient, child);
  }

  private stopIfFull(): boolean {
    if (this.elements <= MAX_ELEMENTS && this.attributeLength <= 2 * LIMITS.postBytes) return false;
    this.stoppedAt = this.tokenizer.preprocessor.offset + 1;
    this.tokenizer.pause();
    return true;
  }
}

/** Repairing misnested tags can make a tree deeper than its source. What is too deep becomes siblings. */
function flattenDeepNodes(parent: ParentNode, depth: number): void {
  if ("content" in parent) parent.content.childNodes = [];
  if (depth < LIMITS.htmlNesting) {
    for (const child of parent.childNodes) if ("childNodes" in child) flattenDeepNodes(child, depth + 1);
    return;
  }
  const pending = parent.childNodes.splice(0).reverse();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (!("childNodes" in node) || IS_VOID.test(node.tagName)) parent.childNodes.push(node);
    else if (!HOLDS_SOURCE.test(node.tagName)) for (const child of node.childNodes.toReversed()) pending.push(child);
  }
}

/** `rest` is the source that was left unread, past the limit on elements. */
export function parseHtml(html: string): { tree: Root; rest: string } {
  const parser = new BoundedParser();
  const source = PROLOGUE + html;
  parser.tokenizer.write(source, true);
  const body = (parser.document.childNodes.at(-1) as ParentNode).childNodes.at(-1) as ParentNode;
  flattenDeepNodes(body, 0);
  return {
    tree: fromParse5({ nodeName: "#document-fragment", childNodes: body.childNodes }) as Root,
    rest: source.slice(parser.stoppedAt ?? source.length),
  };
}
