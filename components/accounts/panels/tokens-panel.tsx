import { KeyRound } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Sheet } from "@/components/ui/sheet";
import { request } from "@/lib/accounts/client/request";
import type { Token } from "@/lib/accounts/schema";
import { MAX_TOKEN_NAME } from "@/lib/accounts/vocabulary";
import type { TokenScope } from "@/lib/platform/access/actor";
import { Secret } from "../copy-button";
import { FailureNotice } from "../form/failure";
import { FormField } from "../form/fields";
import { Form, type Values } from "../form/form";
import { useMoment } from "../use-moment";
import { Panel, PANEL_ACTION, PanelRow } from "./panel";
import { useRemoval } from "./use-removal";

function NewTokenSheet({
  scope,
  onMade,
  onClose,
}: {
  scope: TokenScope;
  onMade: () => void;
  onClose: () => void;
}): ReactNode {
  const t = useTranslations("account.tokens");
  const [made, setMade] = useState<{ token: string } | null>(null);

  async function make(values: Values): Promise<void> {
    const wanted = { name: values("name"), scope };
    setMade(await request<{ token: string }>("POST", "/api/v1/tokens", wanted));
    onMade();
  }

  return (
    <Sheet title={t("sheetTitle")} onClose={onClose}>
      {made ? (
        <>
          <p role="status">{t("shownOnce")}</p>
          <Secret text={made.token} />
          <Button onClick={onClose}>{t("done")}</Button>
        </>
      ) : (
        <Form submitLabel={t("submit")} onSubmit={make}>
          <FormField
            name="name"
            label={t("name")}
            hint={t("nameHint", { scope })}
            autoComplete="off"
            maxLength={MAX_TOKEN_NAME}
          />
        </Form>
      )}
    </Sheet>
  );
}

export function TokensPanel({
  scope = "all",
  tokens,
  onChange,
}: {
  /** Of the tokens that it makes. */
  scope?: TokenScope;
  tokens: Token[];
  onChange: () => void;
}): ReactNode {
  const t = useTranslations("account.tokens");
  const moment = useMoment();
  const { failure, remove } = useRemoval(onChange);
  const [open, setOpen] = useState(false);
  const oldestFirst = [...tokens].sort((a, b) => a.createdAt.localeCompare(b.createdAt));

  return (
    <Panel icon={KeyRound} title={t("title", { scope })} text={t("text", { scope })}>
      {tokens.length === 0 ? (
        <p className="text-sm">{t("none")}</p>
      ) : (
        <ul>
          {oldestFirst.map(({ id, name, lastUsedAt, ...token }) => (
            <PanelRow
              key={id}
              title={token.scope === scope ? name : t("forBooking", { name })}
              detail={lastUsedAt ? t("lastUsed", { when: moment(lastUsedAt) }) : t("neverUsed")}
            >
              <Button
                variant="danger"
                size="small"
                aria-label={t("revokeLabel", { name })}
                onClick={() => remove(`/api/v1/tokens/${id}`, t("revoked", { name }))}
              >
                {t("revoke")}
              </Button>
            </PanelRow>
          ))}
        </ul>
      )}
      <FailureNotice failure={failure} />
      <Button {...PANEL_ACTION} onClick={() => setOpen(true)}>
        {t("make")}
      </Button>
      {open && <NewTokenSheet scope={scope} onMade={onChange} onClose={() => setOpen(false)} />}
    </Panel>
  );
}
