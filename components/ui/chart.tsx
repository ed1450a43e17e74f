"use client";

import { useLocale } from "next-intl";
import type { ReactNode } from "react";
import { Area, Bar, CartesianGrid, ComposedChart, ResponsiveContainer, Tooltip, XAxis, YAxis } from "recharts";
import { formatMoney } from "@/config/money";

interface ChartProps {
  label: string;
  /** Each `date` is a day in UTC. */
  points: { date: string; value: number }[];
  shape: "area" | "bars";
  /** Values are then minor units of it. */
  currency?: string;
}

/** One figure by day. */
export function Chart({ label, points, shape, currency }: ChartProps): ReactNode {
  const locale = useLocale();
  const day = (date: unknown): string =>
    new Intl.DateTimeFormat(locale, { month: "short", day: "numeric", timeZone: "UTC" }).format(new Date(String(date)));
  const amount = (value: unknown): string =>
    currency ? formatMoney(Number(value), currency, locale) : Number(value).toLocaleString(locale);
  const axis = { tickLine: false, axisLine: false, tick: { fill: "var(--muted-foreground)", fontSize: 12 } };
  const series = { dataKey: "value", name: label, fill: "var(--link)", isAnimationActive: false };
  return (
    <ResponsiveContainer height={200}>
      <ComposedChart data={points} aria-label={label} margin={{ top: 8, right: 8 }}>
        <CartesianGrid vertical={false} stroke="var(--border)" />
        <XAxis dataKey="date" tickFormatter={day} minTickGap={40} {...axis} />
        <YAxis width="auto" allowDecimals={false} tickFormatter={amount} {...axis} />
        <Tooltip
          labelFormatter={day}
          formatter={amount}
          contentStyle={{ background: "var(--popover)", borderColor: "var(--border)", borderRadius: 8, fontSize: 13 }}
        />
        {shape === "area" ? (
          <Area {...series} type="stepAfter" stroke="var(--link)" strokeWidth={2} fillOpacity={0.1} />
        ) : (
          <Bar {...series} radius={2} />
        )}
      </ComposedChart>
    </ResponsiveContainer>
  );
}
