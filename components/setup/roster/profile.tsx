import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import type { Values } from "@/components/accounts/form/form";
import { Card } from "@/components/ui/card";
import { TextArea, TextField } from "@/components/ui/field";
import { request } from "@/lib/accounts/client/request";
import { MAX_NAME_LENGTH } from "@/lib/clinic/vocabulary";
import { useClinic, useSaved } from "../context";
import { NameField, PAIR_CLASS, SpecialtyField } from "../fields";
import { FormSheet } from "../form-sheet";
import { ChangeButton } from "../lists";
import { useRoster } from "./context";

export function Profile(): ReactNode {
  const t = useTranslations("setup.profile");
  const { id, ...person } = useRoster();
  const { practitioners, specialties } = useClinic().directory;
  const saved = useSaved();
  const [isChanging, setIsChanging] = useState(false);
  const profile = practitioners.find((each) => each.id === id);
  const name = profile?.name ?? person.name;
  const languages = profile?.languages.join(", ");
  const specialty = specialties.find((each) => each.id === profile?.specialtyId);
  const facts = [profile?.title, specialty?.name, languages].filter(Boolean);

  async function save(values: Values): Promise<void> {
    const spoken = values("languages").split(/[,;]/);
    await request("PATCH", `/api/v1/practitioners/${id}`, {
      name: values("name"),
      title: values("title"),
      about: values("about"),
      specialtyId: values("specialtyId") || null,
      languages: spoken.map((language) => language.trim()).filter(Boolean),
    });
    saved();
  }

  return (
    <Card className="flex flex-col items-start gap-2">
      <h2 className="text-lg font-bold">{t("title")}</h2>
      <p>
        <span className="block font-bold">{name}</span>
        <span className="text-sm text-muted">{facts.join(" · ") || t("empty")}</span>
      </p>
      {profile?.about && <p className="text-sm whitespace-pre-line">{profile.about}</p>}
      <ChangeButton name={t("title")} onClick={() => setIsChanging(true)} />
      {isChanging && (
        <FormSheet title={t("title")} onClose={() => setIsChanging(false)} onSubmit={save}>
          <NameField hint={t("nameHint")} defaultValue={name} />
          <div className={PAIR_CLASS}>
            <TextField
              name="title"
              label={t("job")}
              maxLength={MAX_NAME_LENGTH}
              defaultValue={profile?.title}
            />
            <SpecialtyField specialties={specialties} value={profile?.specialtyId} />
          </div>
          <TextField
            name="languages"
            label={t("languages")}
            hint={t("languagesHint")}
            defaultValue={languages}
          />
          <TextArea
            name="about"
            label={t("about")}
            maxLength={2000}
            defaultValue={profile?.about}
          />
        </FormSheet>
      )}
    </Card>
  );
}
