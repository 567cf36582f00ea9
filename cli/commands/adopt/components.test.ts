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
  expect(second.output).toMatch(/src\/App.tsx:9: <AuthProvider> takes values from a component/);
  expect(read(dir, "blog/blogzone.config.ts")).toContain('  components: "../src/blog.tsx",\n');
  expect(read(dir, "src/blog.tsx").split("\n").slice(1).join("\n")).toBe(`import type { ReactNode } from "react";
import "./index.css";
import { QueryClient } from "query";
import { QueryClientProvider } from "query";
import Theme from "./lib/auth";
import { CssBaseline } from "@mui/material";

const client = new QueryClient();

export function Providers({ children }: { children: ReactNode }) {
  return (
    <QueryClientProvider client={client}>
      <Theme.Provider value="dark">
        <CssBaseline />
        {children}
      </Theme.Provider>
    </QueryClientProvider>
  );
}

export { Navbar as Header } from "./components/Navbar";
export { default as Footer } from "./components/Footer";
`);
  expect((await blogzone(dir, ...command.split(" "))).output).toContain("Nothing to change.");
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
