import { expect, test, vi } from "vitest";
import { blogzone, contents, folder, read } from "../../test/harness";

vi.mock("../pack", () => ({ packSelf: () => Buffer.from("the package") }));
vi.setConfig({ testTimeout: 60_000 });

const APP = {
  ".git": "",
  "package.json": '{ "devDependencies": { "vite": "8" } }',
  "index.html": '<script type="module" src="/src/main.tsx"></script>',
  "src/main.tsx": `import "./index.css"; import "./sentry"; import App from "./App.tsx"; render(<App />);`,
  "src/App.tsx": `\uFEFFimport { QueryClient, QueryClientProvider, useQuery } from "query";\r
    import { RouterProvider } from "react-router";\r
    import Theme, { AuthProvider } from "./lib/auth";\r
    import { CssBaseline } from "@mui/material";\r
    const client = new QueryClient();\r
    export default function App() {\r
      const user = useQuery();\r
      return <QueryClientProvider client={client}><Theme.Provider value="dark"><CssBaseline />\r
        <AuthProvider user={user}><RouterProvider></RouterProvider></AuthProvider>\r
      </Theme.Provider></QueryClientProvider>;\r
    }`,
  "src/components/Navbar.tsx":
    "export const LINKS = []; export const Logo = () => null; export const Navbar = () => null;",
  "src/components/ui/page-header.tsx": "export const A = () => null; export const B = () => null;",
  "src/components/Footer/index.tsx": "export default function Bottom() {}",
};

test("without the flags, adopt suggests files, and the command that it prints sets them up", async () => {
  const dir = folder(APP);
  const { output } = await blogzone(dir, "adopt", ".");
  const command = /blogzone (adopt .*)/.exec(output)[1];
  expect(command).toBe("adopt . --header src/components/Navbar.tsx --footer src/components/Footer/index.tsx");

  const second = await blogzone(dir, ...command.split(" "));
  expect(second.output).toContain('src/main.tsx:1: `import "./sentry";` reports to another host, and is left out.');
  expect(read(dir, "blog/blogzone.config.ts")).toContain('  components: "../src/blog.tsx",\n');
  expect(read(dir, "src/blog.tsx").split("\n").slice(1).join("\n")).toBe(`import type { ReactNode } from "react";
import "./index.css";
import { QueryClient, QueryClientProvider, useQuery } from "query";
import Theme from "./lib/auth";
import { CssBaseline } from "@mui/material";
import { AuthProvider } from "./lib/auth";

const client = new QueryClient();

function AppLayer({ children }: { children: ReactNode }) {
  const user = useQuery();
  return (
    <QueryClientProvider client={client}>
      <Theme.Provider value="dark">
        <AuthProvider user={user}>
          <CssBaseline />
          {children}
        </AuthProvider>
      </Theme.Provider>
    </QueryClientProvider>
  );
}

export function Providers({ children }: { children: ReactNode }) {
  return (
    <AppLayer>
      {children}
    </AppLayer>
  );
}

export { Navbar as Header } from "./components/Navbar";
export { default as Footer } from "./components/Footer";
`);
  expect((await blogzone(dir, ...command.split(" "))).output).toContain("Nothing to change.");
});

const TREE = "<ThemeProvider><AuthProvider><App /></AuthProvider></ThemeProvider>";
const MOUNT = `createRoot(document.getElementById("root")).render(${TREE});`;

/** The statements begin at line 2. */
async function adoptEntry(statements, files = {}) {
  const imports =
    'import api from "./api"; import { AuthProvider, ThemeProvider } from "./lib"; import App from "./App";';
  const main = [imports, ...statements].join("\n");
  const dir = folder({ ...APP, "src/main.tsx": main, "src/App.tsx": "export default () => null;", ...files });
  const result = await blogzone(dir, "adopt", ".", "--header", "src/components/Navbar.tsx");
  return { ...result, written: read(dir, "src/blog.tsx") };
}

test("the set-up of a sign-in is carried over with its provider, and every other statement is named", async () => {
  const { code, output, written } = await adoptEntry([
    'import "./interceptors"; import * as Sentry from "@sentry/react"; import { registerSW } from "virtual:pwa-register";',
    "export const address = import.meta.env.VITE_API;",
    "api.defaults.baseURL = address;",
    "if (localStorage.token) api.setToken(localStorage.token);",
    "const stop = api.watch();",
    "Sentry.init({});",
    "registerSW();",
    "const router = createBrowserRouter([]);",
    'const root = document.getElementById("root");',
    'if (!root) throw new Error("no root");',
    `createRoot(root).render(<Boundary router={router}>${TREE}</Boundary>);`,
  ]);
  expect(code).toBe(0);
  for (const text of [
    'import "./interceptors";',
    "\nconst address = import.meta.env.VITE_API;",
    'if (typeof document !== "undefined") {\n  api.defaults.baseURL = address;\n}',
    "api.setToken(localStorage.token)",
    "api.watch()",
    "<AuthProvider>",
  ])
    expect(written).toContain(text);
  expect(output).toContain("add that to allow");
  expect(written).not.toMatch(/Sentry|registerSW|createRoot|Router|\/main/);
  expect(output.match(/(?<=src\/main.tsx:)\d+/g)).toEqual(["7", "8", "12", "9"]);
});

test.each([
  [["await api.restoreSession();", MOUNT], {}, "main.tsx:2"],
  [[`api.restoreSession().then(() => { ${MOUNT} });`], {}, "main.tsx:2"],
  [[`function start() { api.setToken(localStorage.token); ${MOUNT} }`, "start();"], {}, "main.tsx:3"],
  [["const router = createBrowserRouter([]);", "api.onExpiry(() => router.navigate('/'));", MOUNT], {}, "main.tsx:3"],
  [
    [MOUNT],
    {
      "src/App.tsx": `export default function App() { const [user, setUser] = useState();
        useEffect(() => { me().then(setUser, () => navigate("/login")); }, []);
        return <Session.Provider value={user}><Pages /></Session.Provider>; }`,
    },
    "App.tsx:2",
  ],
])("of a sign-in that cannot be copied whole, nothing is written: %j", async (statements, files, place) => {
  const { code, output, written } = await adoptEntry([...statements, "api.ping();"], files);
  expect(code).toBe(1);
  expect(output).toMatch(RegExp(`Half of a sign-in.*src/${place}: .*<AuthProvider>`, "s"));
  expect(written).toContain("<ThemeProvider>");
  expect(written).not.toMatch(/Auth|Session|api/);
});

test("a hook that restores the session is carried over, and one that moves the page is named", async () => {
  const { code, output, written } = await adoptEntry([MOUNT], {
    "src/App.tsx": `export default function App({ children }) { const [user, setUser] = useState();
      useEffect(() => { me().then(setUser); }, []);
      useToTop();
      return <Session.Provider value={user}>{children}</Session.Provider>; }
      function useToTop() { useEffect(() => window.scrollTo(0, 0), []); }`,
  });
  expect([code, written.includes("me().then(setUser)"), written.includes("useToTop")]).toEqual([0, true, false]);
  expect(output).toContain("src/App.tsx:3: this hook moves the page");
});

test("the app's own Blog page is left alone, and a path may be typed as on Windows", async () => {
  const dir = folder({ ...APP, "src/Blog.tsx": "mine" });
  await blogzone(dir, "adopt", ".", "--footer", ".\\src\\components\\Footer");
  expect([read(dir, "src/Blog.tsx"), read(dir, "src/blog-components.tsx")]).toEqual([
    "mine",
    expect.stringContaining("as Footer"),
  ]);
});

test.each([
  ["src/Header.tsx", /is no file.* Did you mean src\/components\/Navbar.tsx/],
  ["src/components/ui/page-header.tsx", /exports A, B, and none is plainly a header/],
])("--header %s is refused, and nothing is written", async (file, message) => {
  const dir = folder(APP);
  const before = contents(dir);
  expect(await blogzone(dir, "adopt", ".", "--header", file)).toEqual({
    code: 2,
    output: expect.stringMatching(message),
  });
  expect(contents(dir)).toEqual(before);
});
