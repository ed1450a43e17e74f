import { Hono } from "hono";
import { html } from "hono/html";
import { notice } from "../../pages/parts";
import type { Host } from "../dialect";
import { CLIENT_TOKEN } from "./context";

/** The part of Paddle.js that a checkout page uses. It shows the hosted checkout in a frame. */
function script(host: Host): string {
  return `(() => {
  const origin = ${JSON.stringify(host.url)};
  let options = null;
  let environment = "production";

  function open({ transactionId, settings }) {
    const { successUrl } = { ...options.checkout?.settings, ...settings };
    const emit = (name) => options.eventCallback?.({ name, data: { transaction_id: transactionId } });
    if (options.token !== ${JSON.stringify(CLIENT_TOKEN)} || environment !== "sandbox") return emit("checkout.error");

    const frame = Object.assign(document.createElement("iframe"), {
      title: "Checkout",
      src: ${JSON.stringify(host.pageUrl("checkout", ""))} + encodeURIComponent(transactionId),
      style: "position:fixed;inset:0;width:100%;height:100%;border:0;z-index:2147483647",
    });
    frame.addEventListener("load", () => emit("checkout.loaded"), { once: true });
    addEventListener("message", function listen({ origin: from, source, data }) {
      if (from !== origin || source !== frame.contentWindow) return;
      removeEventListener("message", listen);
      if (data === "closed") frame.remove();
      emit("checkout." + data);
      if (data === "completed" && successUrl) location.assign(successUrl);
    });
    document.body.append(frame);
  }

  window.Paddle = {
    Initialized: false,
    Environment: { set: (name) => { environment = name; } },
    Checkout: { open },
    Initialize(given) {
      options = given;
      window.Paddle.Initialized = true;
      const transactionId = new URLSearchParams(location.search).get("_ptxn");
      if (transactionId) open({ transactionId });
    },
  };
})();`;
}

export function overlayUrl(host: Host, ending: "completed" | "closed"): string {
  return `${host.url}/paddle/overlay/${ending}`;
}

export function overlay(host: Host): Hono {
  const app = new Hono().get("/paddle/paddle.js", (c) =>
    c.body(script(host), 200, { "content-type": "text/javascript" }),
  );
  for (const ending of ["completed", "closed"]) {
    app.get(`/paddle/overlay/${ending}`, (c) =>
      c.html(
        notice(
          `Checkout ${ending}`,
          "You can go back to the app.",
          html`<script>parent.postMessage("${ending}", "*")</script>`,
        ),
      ),
    );
  }
  return app;
}
