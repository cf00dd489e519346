// Serves dist/ as a plain static host would. usage: node static-host.js PORT PREFIX
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { basename, extname } from "node:path";

const [port, prefix] = process.argv.slice(2);
const types = { ".html": "text/html", ".js": "text/javascript", ".wasm": "application/wasm" };

createServer(async (request, response) => {
  const { pathname } = new URL(request.url, "http://localhost");
  const name = pathname === prefix ? "index.html" : basename(pathname);
  // An empty page, for embedding.
  const body = name === "course.html" ? '<link rel="icon" href="data:,">' : await readFile(new URL(`../../dist/${name}`, import.meta.url)).catch(() => null);
  const found = body && pathname.startsWith(prefix);
  response.writeHead(found ? 200 : 404, { "content-type": types[extname(name)] ?? "text/plain" });
  response.end(found ? body : "");
}).listen(Number(port), "127.0.0.1");
