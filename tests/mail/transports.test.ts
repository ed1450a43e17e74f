import { text } from "node:stream/consumers";
import { SMTPServer } from "smtp-server";
import { expect, onTestFinished, test } from "vitest";
import { sendMail } from "@/lib/mail";
import { withEnv } from "../support/helpers";
import { mailTo } from "../support/jobs";
import { useWorld } from "../support/use-world";

const world = useWorld();
const hostile = '<img src=x onerror="alert(1)">\r\nBcc: other@example.com';
const mail = { to: "reader@example.com", locale: "en", subject: `Hello ${hostile}`, paragraphs: [hostile] };

test("a user's text stays text, and a repeated id is one mail", async () => {
  await sendMail(mail, "same");
  await sendMail(mail, "same");

  const sent = await mailTo(world, mail.to);
  expect(sent).toHaveLength(1);
  expect(sent[0].html).toContain("&lt;img src=x");
  expect(sent[0].html).not.toContain("<img");
  expect(sent[0].subject).not.toMatch(/[\r\n]/);
});

test("SMTP gets one recipient and a stable Message-ID", async () => {
  const received = [];
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    async onData(stream, { envelope }, done) {
      received.push({ to: envelope.rcptTo.map(({ address }) => address), raw: await text(stream) });
      done();
    },
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => new Promise((resolve) => server.close(resolve)));

  await withEnv({ SMTP_URL: `smtp://127.0.0.1:${server.server.address().port}` }, () => sendMail(mail, "job-1"));
  expect(received).toEqual([{ to: [mail.to], raw: expect.stringContaining("Message-ID: <job-1@") }]);
  expect(received[0].raw.split("\r\n\r\n")[0]).not.toMatch(/^Bcc:/m);
});

test("with no transport, the error names the variables", () =>
  withEnv({ RESEND_API_KEY: undefined }, () =>
    expect(sendMail(mail)).rejects.toThrow("RESEND_API_KEY or SMTP_URL is not set"),
  ));
