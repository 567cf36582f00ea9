// As much of Vite's development server as is used. The app's Vite is 4 or later, and this package has none.
import type { IncomingMessage, Server, ServerResponse } from "node:http";

export type Middleware = (request: IncomingMessage, response: ServerResponse, next: (error?: unknown) => void) => void;

export interface ViteServer {
  config: { root: string; base: string; publicDir: string };
  httpServer: Server | null;
  resolvedUrls: { local: string[]; network: string[] } | null;
  middlewares: { use(middleware: Middleware): void };
  watcher: { add(paths: string[]): void; on(event: "all", listener: (event: string, path: string) => void): void };
  ws: {
    send(message: { type: "custom"; event: string }): void;
    on(event: string, listener: (data: { changes: number }, page: { send(event: string): void }) => void): void;
  };
  moduleGraph: {
    getModuleById(id: string): object | undefined;
    getModuleByUrl(url: string, ssr: boolean): Promise<{ id: string | null } | undefined>;
    invalidateModule(module: object): void;
  };
  transformRequest(url: string, options?: { ssr: boolean }): Promise<{ code: string; deps?: string[] } | null>;
  transformIndexHtml(url: string, html: string): Promise<string>;
  ssrLoadModule(url: string): Promise<unknown>;
}

export interface PluginContext {
  resolve(id: string, importer?: string, options?: object): Promise<{ id: string } | null>;
}
