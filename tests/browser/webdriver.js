// Firefox and WebKit as their makers build them. Playwright drives only its own patched builds, so
// these are driven by the WebDriver protocol.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as pause } from "node:timers/promises";

/** Firefox's telemetry, updates and other background traffic. The tests' host needs no name looked up. */
const quietFirefox = {
  "app.normandy.enabled": false,
  "app.update.disabledForTesting": true,
  "browser.newtabpage.enabled": false,
  "browser.region.update.enabled": false,
  "browser.region.network.url": "",
  "browser.safebrowsing.downloads.enabled": false,
  "browser.safebrowsing.malware.enabled": false,
  "browser.safebrowsing.phishing.enabled": false,
  "datareporting.healthreport.uploadEnabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "datareporting.usage.uploadEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.getAddons.cache.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "extensions.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  "toolkit.telemetry.enabled": false,
  "toolkit.telemetry.unified": false,
};

/**
 * How each browser is started. `binary` is the path that scripts/test has found, if any. WebKit's
 * MiniBrowser has no telemetry, and in automation it keeps nothing and asks for nothing of its own.
 */
export const engines = {
  Firefox: {
    binary: process.env.FIREFOX,
    driver: (port) => ["geckodriver", "--port", port, "--websocket-port", "0"],
    capabilities: (binary) => ({ "moz:firefoxOptions": { binary, args: ["-headless"], prefs: quietFirefox, env: { MOZ_REMOTE_SETTINGS_DEVTOOLS: "1", MOZ_CRASHREPORTER_DISABLE: "1" } } }),
  },
  WebKit: {
    binary: process.env.MINIBROWSER,
    driver: (port) => ["xvfb-run", "-a", "-s", "-screen 0 1920x1200x24", "dbus-run-session", "WebKitWebDriver", `--port=${port}`],
    capabilities: (binary) => ({ "webkitgtk:browserOptions": { binary, args: ["--automation"] } }),
  },
};

/** WebDriver's codes for the keys that are not letters. */
const keyCodes = { Enter: "\uE007", Escape: "\uE00C", PageDown: "\uE00F", End: "\uE010", Home: "\uE011", ArrowLeft: "\uE012", ArrowUp: "\uE013", ArrowRight: "\uE014", Delete: "\uE017" };

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return String(port);
}

export class DrivenBrowser {
  /** Starts one of the `engines`, with a profile of its own. */
  static async start({ binary, driver, capabilities }) {
    const port = await freePort();
    const [program, ...flags] = driver(port);
    // In a process group of its own, the driver can be ended with all that it has started.
    const child = spawn(program, flags, { detached: true, stdio: "ignore", env: { ...process.env, NO_AT_BRIDGE: "1", WEBKIT_DISABLE_COMPOSITING_MODE: "1" } });
    await once(child, "spawn");
    const browser = Object.assign(new DrivenBrowser(), { child, url: `http://127.0.0.1:${port}` });
    try {
      while (!(await browser.ask("GET", "/status").catch(() => false))) {
        if (child.exitCode !== null) throw new Error(`${program} ended with status ${child.exitCode}`);
        await pause(100);
      }
      const { sessionId } = await browser.ask("POST", "/session", { capabilities: { alwaysMatch: capabilities(binary) } });
      browser.url += `/session/${sessionId}`;
    } catch (error) {
      await browser.close();
      throw error;
    }
    return browser;
  }

  async close() {
    await Promise.race([this.ask("DELETE", "").catch(() => {}), pause(10_000, null, { ref: false })]);
    if (this.child.exitCode === null) process.kill(-this.child.pid);
  }

  async ask(method, path, body) {
    const response = await fetch(this.url + path, { method, headers: { "content-type": "application/json" }, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  goto(url) {
    return this.ask("POST", "/url", { url });
  }

  /** Calls a function in the page, and gives what it returns. */
  evaluate(inPage, ...args) {
    return this.ask("POST", "/execute/sync", { script: `return (${inPage})(...arguments)`, args });
  }

  /** Makes the page this large, not counting the window's own bars. */
  async resize(width, height) {
    const [across, down] = await this.evaluate(() => [outerWidth - innerWidth, outerHeight - innerHeight]);
    await this.ask("POST", "/window/rect", { width: width + across, height: height + down });
  }

  /** The page as a PNG in base64. */
  screenshot() {
    return this.ask("GET", "/screenshot");
  }

  press(...keys) {
    const actions = keys.flatMap((key) => ["keyDown", "keyUp"].map((type) => ({ type, value: keyCodes[key] ?? key })));
    return this.ask("POST", "/actions", { actions: [{ type: "key", id: "keys", actions }] });
  }

  /** Uses the mouse. Each step is a point to move to, "down" or "up". */
  mouse(...steps) {
    const action = (step) =>
      Array.isArray(step) ? { type: "pointerMove", x: Math.round(step[0]), y: Math.round(step[1]) } : { type: step === "down" ? "pointerDown" : "pointerUp", button: 0 };
    return this.ask("POST", "/actions", { actions: [{ type: "pointer", id: "mouse", actions: steps.map(action) }] });
  }
}
