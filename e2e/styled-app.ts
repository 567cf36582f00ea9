// An app with an Ant Design header, for the browser tests and the benchmark.
const dependencies = { antd: "6", "styled-components": "6", "@tanstack/react-router": "1" };

export const ANT_DESIGN_APP = {
  "package.json": JSON.stringify({ type: "module", dependencies: { antd: "6" } }),
  "vite.config.js": 'import react from "@vitejs/plugin-react"; export default { plugins: [react()] };',
  "index.html": '<div id="root"></div><script type="module" src="/src/main.tsx"></script>',
  "blog/blogzone.config.ts": 'export default { components: "../src/blog.tsx" };',
  "src/main.tsx": `import { createRoot } from "react-dom/client"; import { Header } from "./header";
    createRoot(document.getElementById("root")).render(<Header />);`,
  "src/header.tsx": `import { Button, ConfigProvider, Drawer, Dropdown, Flex, Layout, Typography } from "antd";
    import { useState } from "react";
    export const Providers = ({ children }) =>
      <ConfigProvider theme={{ token: { colorPrimary: "#0d645a" } }}>{children}</ConfigProvider>;
    export function Header() {
      const [isOpen, setOpen] = useState(false);
      return <Layout><Layout.Header style={{ background: "#fff", padding: "0 16px" }}>
        <Flex align="center" gap="small" style={{ height: "100%" }}>
          <Typography.Text strong style={{ flex: 1 }}>Acme</Typography.Text>
          <Dropdown menu={{ items: [{ key: "docs", label: <a href="/docs">Docs</a> }] }}><Button type="text">Product</Button></Dropdown>
          <Button onClick={() => setOpen(true)}>Menu</Button><Button type="primary">Start</Button>
        </Flex>
        <Drawer title="Menu" open={isOpen} onClose={() => setOpen(false)}><a href="/docs">Docs</a></Drawer>
      </Layout.Header></Layout>;
    }`,
  "src/blog.tsx": 'export { Header, Providers } from "./header";',
};

/** With the manual's recipe for goober. */
export const STYLED_APP = {
  ...ANT_DESIGN_APP,
  "package.json": JSON.stringify({ type: "module", dependencies }),
  "src/blog.tsx": `import emotion from "@emotion/styled";
    import { Link } from "@tanstack/react-router";
    import { css } from "goober";
    import styled from "styled-components";
    export { Header, Providers } from "./header";
    export { collectStyles } from "./collect-styles";
    const [One, Two] = [styled.p({ paddingLeft: 1 }), emotion.p({ paddingLeft: 2 })];
    export const Footer = () => <footer>
      <One>styled-components</One><Two>Emotion</Two><p className={css({ paddingLeft: "3px" })}>goober</p>
      <Link to="/pricing" search={{ seats: 2 }}>Pricing</Link>
    </footer>;`,
};

export const WITH_PLUGIN = {
  "vite.config.js": `import react from "@vitejs/plugin-react"; import { blogzone } from "./blog/vite.mjs";
    export default { plugins: [react(), blogzone()] };`,
};
