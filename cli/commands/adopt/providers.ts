// The providers round an app's pages, with the hooks that give them their values.
import type { Function as FunctionNode, JSXElement, Node, Statement } from "@babel/types";
import { declaredBy, namesIn, nodesIn } from "../../../engine";
import { type Carrying, makesRouter } from "./carrying";
import { copyOf, nested, type Origin, type Wrapper } from "./draft";
import { reasonToOmit } from "./set-up";

const IS_PROVIDER = /^(?!.*Router).*(Providers?|Context)$|^(RecoilRoot|PersistGate|SWRConfig|MotionConfig|Theme)$/;
/** What stands beside the pages, and the components count on. */
const IS_BESIDE = /^(CssBaseline|GlobalStyles?|Toaster|ToastContainer)$/;
const IS_LOOK = /theme|^ConfigProvider|locale|i18n|intl|style|mantine|chakra|tooltip|helmet|motion|baseline|toast/i;
/** The blog has its own. */
const IS_FRAME = /^[a-z]\w*$|(StrictMode|Fragment|Suspense|Router|RouterProvider|Routes?|App|Root|Providers)$/;
const LEAVES =
  /\b(navigate|redirect)\(|\blocation(\.href)? ?=[^=]|\blocation\.(assign|replace)|\bhistory\.(push|replace)|scroll|\buse\w*(redirect|guard)/i;

const isFunction = (node: Node): node is FunctionNode => "params" in node && "body" in node;
const holds = (outer: Node, inner: Node): boolean =>
  (outer.start ?? 0) <= (inner.start ?? 0) && (inner.end ?? 0) <= (outer.end ?? 0);
const statementsOf = (owner?: FunctionNode): Statement[] =>
  owner?.body.type === "BlockStatement" ? owner.body.body : [];

/** Those of `statements` that `nodes` need, and the nodes themselves. */
function slice(statements: Statement[], nodes: Node[]): Node[] {
  const found = new Set(nodes);
  for (const node of found) {
    const names = namesIn(node);
    for (const each of statements) if (declaredBy(each).some((name) => names.includes(name))) found.add(each);
  }
  return [...found];
}

interface Layer {
  wrappers: Wrapper[];
  beside: string[];
}

/** The providers that one function renders, or the file itself. `owners` are the functions round them, innermost last. */
function layerOf(carrying: Carrying, origin: Origin, owners: FunctionNode[], elements: JSXElement[]): Layer {
  const { module } = origin;
  const { draft, advice, obstacles, isLookOnly } = carrying;
  const statements = statementsOf(owners.at(-1));
  const own = statements.flatMap(declaredBy);
  const outOfReach = [
    ...owners.flatMap(({ params }) => params.flatMap(namesIn)),
    ...owners.slice(0, -1).flatMap(statementsOf).flatMap(declaredBy),
  ];
  const kept = new Set<Node>();

  function keep(node: Node, parts: Node[]): boolean {
    const needed = slice(statements, parts);
    const isOutOfReach = needed.flatMap(namesIn).some((name) => outOfReach.includes(name));
    const waits = needed.some(
      (each) => statements.includes(each as Statement) && /= *await\b/.test(module.textOf(each)),
    );
    if (isOutOfReach || waits || !carrying.bring(origin, needed, own)) return false;
    for (const each of [node, ...needed]) kept.add(each);
    return true;
  }

  const layer: Layer = { wrappers: [], beside: [] };
  for (const element of elements) {
    const { name: tag, attributes } = element.openingElement;
    const name = module.textOf(tag);
    const values = attributes.flatMap((each): Node | [] => (each.type === "JSXAttribute" ? (each.value ?? []) : each));
    const open = copyOf(module, element.openingElement);
    const wrapper = { open, close: `</${name}>` };
    if (isLookOnly && !IS_LOOK.test(name)) obstacles.push(carrying.line(origin, element, `<${name}>`));
    else if (!keep(element, [tag, ...values])) {
      const line = carrying.line(origin, element, `<${name}> takes a value that cannot be copied`);
      if (IS_LOOK.test(name)) advice.push(`${line}. Add it to Providers in ${draft.file}.`);
      else obstacles.push(line);
    } else if (!element.closingElement) layer.beside.push(open);
    else if (name !== "PersistGate") layer.wrappers.push(wrapper);
    else {
      const onServer = [
        "// On the server, the gate would never open.",
        'if (typeof document === "undefined") return <>{children}</>;',
      ];
      draft.addComponent("function Persisted", onServer, nested([wrapper], ["{children}"]));
      layer.wrappers.push({ open: "<Persisted>", close: "</Persisted>" });
    }
  }

  // A component's effects keep its providers' values true, as one that restores the session does.
  const effects = statements.filter(
    (each) => each.type === "ExpressionStatement" && /^(React\.)?use[A-Z]/.test(module.textOf(each)),
  );
  for (const effect of effects) {
    const text = module.textOf(effect);
    const callees = [...module.needs(namesIn(effect))].filter(({ type }) => type !== "ImportDeclaration");
    const withCallees = [effect, ...callees].map((each) => module.textOf(each)).join();
    const setsState = namesIn(effect).some((name) => /^set[A-Z]/.test(name) && own.includes(name));
    const isWanted =
      !LEAVES.test(withCallees) &&
      !nodesIn(effect).some((each) => each.type === "CallExpression" && reasonToOmit(module, each));
    if (isWanted && (!isLookOnly || /documentElement|document\.body/.test(text)) && keep(effect, [effect])) continue;
    if (setsState || isWanted)
      obstacles.push(carrying.line(origin, effect, "this hook, which may set a provider's value"));
    else
      advice.push(
        carrying.line(
          origin,
          effect,
          `this hook moves the page or reports on it, and is left out. If the blog needs it, copy it to ${draft.file}.`,
        ),
      );
  }
  const body = statements.filter((each) => kept.has(each)).map((each) => copyOf(module, each));
  if (!body.length) return layer;
  const [ownerName = "Root"] = module.statements.filter((each) => holds(each, elements[0] as Node)).flatMap(declaredBy);
  const name = `${ownerName.replace(/^./, (first) => first.toUpperCase())}Layer`;
  draft.addComponent(`function ${name}`, body, nested(layer.wrappers, [...layer.beside, "{children}"]));
  return { wrappers: [{ open: `<${name}>`, close: `</${name}>` }], beside: [] };
}

export function carryProviders(carrying: Carrying, origins: Origin[]): void {
  const layers: Layer[] = [];
  for (const origin of origins) {
    const { module } = origin;
    const byOwner = new Map<Node | undefined, JSXElement[]>();
    const ownersOf = (node: Node): FunctionNode[] =>
      module.nodes.filter(isFunction).filter((each) => holds(each, node));
    for (const node of module.nodes) {
      if (node.type !== "JSXElement") continue;
      const name = module.textOf(node.openingElement.name);
      const reason = reasonToOmit(module, node.openingElement);
      const owner = ownersOf(node).at(-1);
      // A component of the entry's own is copied whole, with the providers in it.
      const top = module.statements.find((each) => holds(each, node)) as Statement;
      const isCopied = declaredBy(top).some((each) => IS_PROVIDER.test(each));
      if (isCopied) continue;
      if (!reason && (node.closingElement ? IS_PROVIDER : IS_BESIDE).test(name))
        byOwner.set(owner, [...(byOwner.get(owner) ?? []), node]);
      else if (reason || (origin.isEntry && !IS_FRAME.test(name) && !makesRouter(top))) {
        const words =
          reason ?? `is left out. If the header or footer needs it, add it to Providers in ${carrying.draft.file}.`;
        carrying.advice.push(carrying.line(origin, node, `<${name}> ${words}`));
      }
    }
    // What the file renders goes round what its components do.
    const groups = [...byOwner].sort(([one], [other]) => Number(Boolean(one)) - Number(Boolean(other)));
    for (const [, elements] of groups) layers.push(layerOf(carrying, origin, ownersOf(elements[0] as Node), elements));
  }
  const wrappers = [...new Map(layers.flatMap((layer) => layer.wrappers).map((each) => [each.open, each])).values()];
  const beside = [...new Set(layers.flatMap((layer) => layer.beside))];
  if (wrappers.length + beside.length) carrying.draft.addProviders(nested(wrappers, [...beside, "{children}"]));
}
