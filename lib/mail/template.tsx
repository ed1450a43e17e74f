import type { CSSProperties, ReactElement } from "react";
import { Body, Button, Column, Container, Head, Heading, Html, Preview, Row, render, Section, Text } from "react-email";
import { site } from "@/config/site";
import { buttonColours } from "@/lib/accent";
import { translatorFor } from "@/lib/i18n/translator";
import type { Mail } from "./letter";

const button = buttonColours(site.accentColor, site.accent);

const styles = {
  body: {
    backgroundColor: "#f4f4f5",
    color: "#18181b",
    fontFamily: "-apple-system, 'Segoe UI', Helvetica, Arial, sans-serif",
    padding: "32px 12px",
  },
  brand: { fontSize: 16, fontWeight: 600, margin: "0 0 16px 4px" },
  card: { backgroundColor: "#ffffff", border: "1px solid #e4e4e7", borderRadius: 12, padding: 32 },
  heading: { fontSize: 20, lineHeight: "28px", margin: "0 0 16px" },
  text: { color: "#3f3f46", fontSize: 15, lineHeight: "24px", margin: "0 0 16px" },
  cell: { borderTop: "1px solid #e4e4e7", fontSize: 14, padding: "10px 0" },
  button: {
    backgroundColor: button.background,
    borderRadius: 8,
    color: button.text,
    fontSize: 14,
    fontWeight: 600,
    marginTop: 12,
    padding: "12px 20px",
  },
  footer: { color: "#63636b", fontSize: 12, margin: "16px 4px 0" },
} satisfies Record<string, CSSProperties>;

function Template({
  mail: { locale, subject, paragraphs, facts = [], action },
  footer,
}: {
  mail: Mail;
  footer: string;
}): ReactElement {
  return (
    <Html lang={locale}>
      <Head />
      <Preview>{paragraphs[0] ?? subject}</Preview>
      <Body style={styles.body}>
        <Container style={{ maxWidth: 520 }}>
          <Text style={styles.brand}>{site.name}</Text>
          <Section style={styles.card}>
            <Heading style={styles.heading}>{subject}</Heading>
            {paragraphs.map((paragraph) => (
              <Text key={paragraph} style={styles.text}>
                {paragraph}
              </Text>
            ))}
            {facts.map(([label, value]) => (
              <Row key={label}>
                <Column style={{ ...styles.cell, color: "#63636b" }}>{label}</Column>
                <Column style={{ ...styles.cell, textAlign: "right" }}>{value}</Column>
              </Row>
            ))}
            {action && (
              <Button href={action.url} style={styles.button}>
                {action.label}
              </Button>
            )}
          </Section>
          <Text style={styles.footer}>{footer}</Text>
        </Container>
      </Body>
    </Html>
  );
}

export async function renderMail(mail: Mail): Promise<{ html: string; text: string }> {
  const { t } = await translatorFor(mail.locale);
  const footer = t("mail.footer", { name: site.name, email: site.supportEmail });
  const facts = mail.facts?.map(([label, value]) => `${label}: ${value}`).join("\n");
  const action = mail.action && `${mail.action.label}: ${mail.action.url}`;
  return {
    html: await render(<Template mail={mail} footer={footer} />),
    text: [...mail.paragraphs, facts, action, footer].filter(Boolean).join("\n\n"),
  };
}
