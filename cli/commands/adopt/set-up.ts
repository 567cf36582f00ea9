// The statements at the top of an app's entry and root files, such as one that gives the API client its token.
import type { Node, Statement } from "@babel/types";
import { declaredBy, type Module, namesIn, nodesIn } from "../../../engine";
import { awaits, type Carrying, makesRouter } from "./carrying";
import { copyOf, indented, type Origin } from "./draft";

const REPORTS =
  /sentry|analytics|react-ga|gtag|gtm|posthog|mixpanel|amplitude|hotjar|logrocket|datadog|bugsnag|vitals|instrument/i;
const WORKER = /service-?worker|pwa-register|registerSW/i;
/** It decides what is rendered, so the server needs it too. */
const LOOK = /\.(s?css|sass|less)$|font|i18n|dayjs|moment|locale|icon/i;
const MOUNTS = /\b(createRoot|hydrateRoot|getElementById|querySelector)\b|\brender\s*\(|^throw\b/;

/** The names in a node, and the packages or files that they come from. */
function wordsOf(module: Module, node: Node): string {
  const sources = [node, ...module.needs(namesIn(node))].flatMap((each) =>
    each.type === "ImportDeclaration" ? each.source.value : [],
  );
  return [...namesIn(node), ...sources].join("\n");
}

/** Why the blog is better off without a statement or an element, if it is. */
export function reasonToOmit(module: Module, node: Node): string | undefined {
  // By what it calls, and not its arguments: a client that also reports its errors is still needed.
  const subject = /[\w$.]+/.exec(module.textOf(node).replace(/^(if\s*\(.*?\)|void|await)\s/, ""))?.[0] ?? "";
  const from = node.type === "ImportDeclaration" ? node : module.declarations.get(subject.split(".")[0] ?? "");
  const origin = from?.type === "ImportDeclaration" ? from.source.value : "";
  const words = `${subject} ${origin}`;
  if (REPORTS.test(words))
    return "reports to another host, and is left out. To have it on the blog, copy it, and name its host in allow.";
  if (/devtools/i.test(words)) return "is a developer's tool, and is left out. Nothing is to do.";
  return WORKER.test(words) ? "concerns the service worker, and is left to the app. Nothing is to do." : undefined;
}

const isSimple = (node: Node): boolean => /^(Expression|Throw)Statement$|^VariableDeclaration$/.test(node.type);
const hasJsx = (node: Node): boolean => nodesIn(node).some(({ type }) => type === "JSXElement");

/** Returns what names the entry's other declarations, once it is known which of them the providers need. */
export function carrySetUp(carrying: Carrying, origin: Origin): () => void {
  const { module, isEntry } = origin;
  const { draft, advice, obstacles, isLookOnly } = carrying;
  const line = (node: Node, words: string): string => carrying.line(origin, node, words);
  const label = (node: Node): string =>
    `\`${module
      .textOf(node)
      .replace(/^(.{0,50}).*/s, "$1")
      .replace(/\s*[\r\n].*/s, "")}\``;
  const isUsed = (statement: Statement): boolean =>
    module.statements.some(
      (other) => other !== statement && namesIn(other).some((name) => declaredBy(statement).includes(name)),
    );
  const mounts = (node: Node): boolean => MOUNTS.test(module.textOf(node));
  const renders = (node: Node): boolean => hasJsx(node) && /\b(render|hydrateRoot)\s*\(/.test(module.textOf(node));
  const accounted = new Set<Statement>();

  /** `work` is the part of it that is copied. */
  function carry(statement: Statement, work: Node = statement): void {
    const reason = reasonToOmit(module, work);
    const isLook = LOOK.test(
      statement.type === "ImportDeclaration" ? statement.source.value : wordsOf(module, statement),
    );
    if (reason) advice.push(line(statement, `${label(statement)} ${reason}`));
    else if (isLookOnly && !isLook) obstacles.push(line(statement, label(statement)));
    else if (statement.type === "ImportDeclaration") draft.importForEffect(origin, statement.source.value);
    else if (awaits(statement) || makesRouter(statement) || !carrying.bring(origin, [work]))
      obstacles.push(
        line(statement, `${label(statement)} waits for something, or needs the app's router or a name that is taken`),
      );
    else {
      const text = copyOf(module, work) + (work === statement ? "" : ";");
      // The server asks no API, and has no window.
      draft.add(
        isLook && !/\b(window|document|navigator)\b/.test(text)
          ? text
          : `if (typeof document !== "undefined") {\n${indented(text)}\n}`,
      );
    }
  }

  for (const statement of module.statements) {
    const needed = [statement, ...module.needs(namesIn(statement))];
    if (statement.type === "ImportDeclaration") {
      const isForEffect =
        !statement.specifiers.length || (isEntry && statement.source.value.startsWith(".") && !isUsed(statement));
      if (isForEffect && statement.importKind !== "type") carry(statement);
    } else if (!statement.type.endsWith("Statement")) {
      const [value] = nodesIn(statement).flatMap((each) => (each.type === "VariableDeclarator" && each.init) || []);
      const isCall =
        /^(Call|New|Await)Expression$/.test(value?.type ?? "") &&
        /^(export )?(const|let|var)\b/.test(module.textOf(statement));
      if (!isEntry || !isCall || isUsed(statement) || mounts(statement)) continue;
      // Nothing reads it, so it is there for what its call does.
      carry(statement, value);
    } else if (isEntry && needed.some(renders)) {
      const steps = needed.filter(renders).flatMap(nodesIn).filter(isSimple);
      if (!steps.every(mounts) || /\.then\(|\bawait\b/.test(steps.map((each) => module.textOf(each)).join()))
        obstacles.push(line(statement, `${label(statement)} does more before it renders the app`));
    } else if (!(isEntry && /\bthrow\b/.test(module.textOf(statement)) && needed.slice(1).some(mounts))) {
      // Such as `App.displayName = "App"`.
      if (isEntry || !needed.slice(1).some(hasJsx)) carry(statement);
    }
    accounted.add(statement);
  }

  return () => {
    for (const statement of isEntry ? module.statements : []) {
      const isType = /^TS/.test(statement.type);
      if (accounted.has(statement) || carrying.carried.has(statement) || isType || mounts(statement)) continue;
      const words = makesRouter(statement)
        ? "is the app's router. The blog gives the components one of its own, so nothing is to do."
        : `is left out, since nothing in ${draft.file} uses it.`;
      advice.push(line(statement, `${label(statement)} ${words}`));
    }
  };
}
