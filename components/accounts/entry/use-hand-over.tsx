import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Sheet } from "@/components/ui/sheet";
import { type Unsent, unsentOfOthers } from "@/lib/accounts/client/sign-in";

interface HandOver {
  /** Whether this email may take the device. Asks, if that would lose someone's writes. */
  mayEnter(email: string): Promise<boolean>;
  question: ReactNode;
}

export function useHandOver(): HandOver {
  const t = useTranslations("auth.unsent");
  const [asked, setAsked] = useState<(Unsent & { answer: (yes: boolean) => void }) | null>(null);

  async function mayEnter(email: string): Promise<boolean> {
    const unsent = await unsentOfOthers(email);
    if (!unsent) return true;
    const agreed = await new Promise<boolean>((answer) => setAsked({ ...unsent, answer }));
    setAsked(null);
    return agreed;
  }

  const question = asked && (
    <Sheet title={t("title")} onClose={() => asked.answer(false)}>
      <p>{t("text", { name: asked.name, count: asked.count })}</p>
      <Button onClick={() => asked.answer(false)}>{t("keep")}</Button>
      <Button variant="danger" onClick={() => asked.answer(true)}>
        {t("discard")}
      </Button>
    </Sheet>
  );
  return { mayEnter, question };
}
