import { defineConfig } from "@playwright/test";

const port = process.env.TEST_PORT ?? "8471";
// A sub-path, as on most static hosts.
const baseURL = `http://127.0.0.1:${port}/some/course/`;

export default defineConfig({
  reporter: "list",
  forbidOnly: true,
  timeout: 60_000,
  use: {
    baseURL,
    viewport: { width: 1440, height: 900 },
    launchOptions: { executablePath: process.env.CHROMIUM },
  },
  webServer: { command: `node static-host.js ${port} /some/course/`, url: baseURL },
});
