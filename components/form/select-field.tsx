import { type ComponentProps, type ReactNode, useId } from "react";
import { Label } from "@/components/ui/label";

type Props = ComponentProps<"select"> & { label: string; options: Readonly<Record<string, string>> };

export function SelectField({ label, options, ...props }: Props): ReactNode {
  const id = useId();
  return (
    <div className="grid gap-2">
      <Label htmlFor={id}>{label}</Label>
      <select
        id={id}
        className="h-10 w-full rounded-md border border-input bg-card px-2.5 text-base shadow-xs md:text-sm"
        {...props}
      >
        {Object.entries(options).map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}
