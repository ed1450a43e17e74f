import { Images, MessageSquare } from "lucide-react";
import { chooseOne } from "@/lib/ai/choose";
import type { Part } from "./part";

export const ai = {
  name: "ai",
  needs: { credits: true },
  links: [
    { label: "assistant", href: "/assistant", icon: MessageSquare },
    { label: "images", href: "/images", icon: Images },
  ],
  messages: ["ai"],
  chooseOne,
} satisfies Part;
